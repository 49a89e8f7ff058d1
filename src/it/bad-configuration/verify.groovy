def build = new org.spectralgap.testing.Build(basedir)
def logs = build.logs()

assert logs[0].contains('-Dspectralgap.seed has no effect, since the POM sets <seed>')
assert logs[0].contains('The property is spelt spectralgap.maxSteps.')
assert logs[0].contains('-Dspectral-gap.confidence has no effect')
assert logs[0].contains('<spectralgap.target-width> has no effect')
assert !logs[0].contains('-Dspectralgap.maxLambda has no effect')
assert logs[1].contains('but is 90. If you meant a percentage, write 0.9.')
assert logs[2].contains('Unknown sampler Fsat')
assert logs[3].contains('typo.json, but there is no such file')

// The first run's report must not outlive the runs that stopped early.
assert logs.collect { it.contains('Report: ') } == [true, false, false, false]
assert !new File(basedir, 'target/spectral-gap/report.json').exists()
