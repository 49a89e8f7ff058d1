def build = new org.spectralgap.testing.Build(basedir)
def all = build.samplers()

assert all.keySet() as List == ['Fast', 'Medium', 'Slow', 'Tunable']
assert all.values().every { it.verdict == 'PASS' }
assert all.values()*.settings*.seed == [1, 1, 7, 1]
assert all.Slow.method == 'COUPLED'
assert all.Fast.settings.beats == ['Medium', 'Slow'] && all.Fast.lambda1.upper < all.Medium.lambda1.lower
assert build.logs()[0].contains('Left out by includes or excludes: ConstructorExits')
assert build.logs()[0].contains('<maxLambda> has no effect, since ${undefined} is not defined')

// argLine reaches the JVM, systemPropertyVariables win over it, and the command line over both.
assert all.Fast.output.contains('quoted = a b') && all.Fast.output.contains('lambda = 0.99')
assert all.Tunable.lambda1.lower <= 0.2
assert build.samplers('target/two').values()*.verdict == ['PASS', 'TOO_SLOW']
