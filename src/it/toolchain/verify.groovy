def build = new org.spectralgap.testing.Build(basedir)
def logs = build.logs()

[0, 1, 3].each { assert logs[it].contains("toolchain's $jdk25") && logs[it].contains('Recent: PASS.') }
assert logs[2].contains('No JDK in toolchains.xml matches the jdkToolchain {version=99}')
assert build.json('target/spectral-gap/report.json').versions.java.startsWith('25')
