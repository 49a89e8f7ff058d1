def build = new org.spectralgap.testing.Build(basedir)
def snippets = ['plugin', 'baselines', 'report'].collectMany {
  org.spectralgap.testing.Manual.page(new File(checkout, "docs/${it}.md").toPath()).blocks('xml')
}
def (configurations, others) = snippets.split { it.startsWith('<configuration>') }
def executions = configurations.withIndex().collect { configuration, i ->
  "<execution><id>snippet-$i</id><goals><goal>check</goal></goals>$configuration</execution>"
}

build.write('pom.xml', new File(basedir, 'pom.xml').text.replace('</project>', """
  <build><plugins><plugin>
    <groupId>org.spectralgap</groupId>
    <artifactId>spectral-gap-maven-plugin</artifactId>
    <executions>${executions.join('\n')}</executions>
  </plugin></plugins></build>
  ${others.join('\n')}
</project>"""))
[Probit: 'Medium', ProbitPxDa: 'Fast'].each { name, chain ->
  build.write("src/test/java/${name}.java", "public class $name extends org.spectralgap.fixtures.Sound.$chain {}")
}
build.write('src/test/resources/META-INF/services/org.spectralgap.spi.DaSampler', 'Probit\nProbitPxDa\n')
