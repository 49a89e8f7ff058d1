def build = new org.spectralgap.testing.Build(basedir)

assert build.json('target/spectral-gap/report.json').versions.java.startsWith('25')
assert build.samplers().values()*.verdict == ['ERROR', 'PASS']
assert build.samplers().ExitsWithZero.stackTrace.contains('ExitsWithZero.misbehave')
assert build.samplers().Medium.output == ''
