<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- prebuild.groovy replaces this with the project in docs/getting-started.md. -->
  <groupId>it</groupId>
  <artifactId>getting-started</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
</project>
