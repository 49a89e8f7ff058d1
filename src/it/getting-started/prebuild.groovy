def build = new org.spectralgap.testing.Build(basedir)
def page = org.spectralgap.testing.Manual.page(new File(checkout, 'README.md').toPath())
def (source, services) = page.text().findAll(/`(src\/main\/[^`]+)`/) { match, path -> path }

build.write('pom.xml', page.blocks('xml')[0])
build.write(source, page.blocks('java')[0])
build.write(services, page.blocks('text')[0])
