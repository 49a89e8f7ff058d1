<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>

  <artifactId>bad-configuration</artifactId>

  <properties>
    <spectralgap.target-width>0.1</spectralgap.target-width>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.spectralgap</groupId>
        <artifactId>spectral-gap-maven-plugin</artifactId>
        <configuration>
          <seed>5</seed>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
