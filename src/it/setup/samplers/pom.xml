<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>setup</artifactId>
    <version>1</version>
  </parent>

  <!-- The unit tests' samplers, none of them registered. -->
  <artifactId>samplers</artifactId>

  <build>
    <sourceDirectory>@project.basedir@/src/test/java/org/spectralgap/fixtures</sourceDirectory>
  </build>
</project>
