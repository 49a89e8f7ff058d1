def build = new org.spectralgap.testing.Build(basedir)
def all = build.samplers()

assert all.collectEntries { name, sampler -> [name, sampler.verdict] } == [
    ExitsWithZero: 'ERROR', Hangs: 'ERROR', Throws: 'ERROR', Incompatible: 'INVALID', Absent: 'ERROR', Chatty: 'PASS']
assert all.Chatty.output.startsWith('first words') && all.Chatty.output.length() < 66000
assert build.logs()[0].contains('5 of 6 samplers failed')
assert build.logs()[0].contains('Faulty$Throws.misbehave')
assert build.logs()[0].length() < 20000

assert build.logs()[1].contains('The baseline is not written')
assert !new File(basedir, 'spectral-gap-baseline.json').exists()
