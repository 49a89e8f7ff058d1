def build = new org.spectralgap.testing.Build(basedir)
def logs = build.logs()

assert logs[0].contains('Skipping: spectralgap.skip is true.')
assert logs[1].contains('Skipping: tests are skipped')
assert logs[2].contains('Skipping: tests are skipped')
assert logs.collect { it.contains('Slow: TOO_SLOW') } == [false, false, false, true]
