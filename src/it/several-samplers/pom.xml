<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>

  <artifactId>several-samplers</artifactId>

  <properties>
    <late>-Dlambda=0.99</late>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.spectralgap</groupId>
        <artifactId>spectral-gap-maven-plugin</artifactId>
        <configuration>
          <maxLambda>0.6</maxLambda>
          <maxSteps>400000</maxSteps>
          <excludes>
            <exclude>**/Faulty$*.java</exclude>
          </excludes>
          <argLine>@{late} @{undefined}
            "-Dquoted=a b" -XshowSettings:properties</argLine>
          <systemPropertyVariables>
            <lambda>0.2</lambda>
            <empty/>
          </systemPropertyVariables>
          <samplers>
            <sampler>
              <name>Slow</name>
              <maxLambda>0.99</maxLambda>
              <seed>7</seed>
              <method>coupled</method>
            </sampler>
            <sampler>
              <name>Fast</name>
              <beats>Medium, Slow</beats>
              <maxLambda>${undefined}</maxLambda>
            </sampler>
          </samplers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
