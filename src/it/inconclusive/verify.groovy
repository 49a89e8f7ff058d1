def build = new org.spectralgap.testing.Build(basedir)
def (failed, tolerated) = build.logs()

assert failed.contains('[ERROR] DrawsOnly: INCONCLUSIVE.') && failed.contains('NO_DENSITY')
assert tolerated.contains('[WARNING] DrawsOnly: INCONCLUSIVE.') && !tolerated.contains('[ERROR]')
assert build.samplers().DrawsOnly.verdict == 'INCONCLUSIVE'
