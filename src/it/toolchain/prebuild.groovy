def build = new org.spectralgap.testing.Build(basedir)

build.write('toolchains.xml', """<toolchains>
  <toolchain>
    <type>jdk</type>
    <provides><version>25</version></provides>
    <configuration><jdkHome>$jdk25</jdkHome></configuration>
  </toolchain>
</toolchains>""")
