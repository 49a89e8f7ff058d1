def build = new org.spectralgap.testing.Build(basedir)
def folder = '\u015eu \u00e7al\u0131\u015fma \u00e9'

// As Notepad saves it: a byte-order mark, trailing spaces and CRLF.
build.write('module/src/test/resources/META-INF/services/org.spectralgap.spi.DaSampler',
    '\uFEFForg.spectralgap.fixtures.Sound$Medium  \r\n\r\norg.spectralgap.fixtures.Sound$Named \r\n')
assert new File(basedir, 'module').renameTo(new File(basedir, folder))
