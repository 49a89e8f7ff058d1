def build = new org.spectralgap.testing.Build(basedir)
def log = build.logs()[0]

assert new File(basedir, 'build.log').text.contains('Apache Maven 3.9.')
assert log.contains('Medium: PASS.')
assert !(log =~ /(?i)validation|deprecated/) && !(log =~ /WARNING.*spectral-gap/)
assert new File(basedir, 'target/site/spectral-gap/index.html').file
