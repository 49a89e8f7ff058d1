<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>

  <artifactId>faults</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>org.spectralgap</groupId>
        <artifactId>spectral-gap-maven-plugin</artifactId>
        <configuration>
          <maxLambda>0.8</maxLambda>
          <samplers>
            <sampler>
              <name>Hangs</name>
              <timeout>2</timeout>
            </sampler>
          </samplers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
