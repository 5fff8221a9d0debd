<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcore</groupId>
    <artifactId>gcore-releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng</relativePath>
  </parent>
  <artifactId>org.gcore.dsl.target</artifactId>
  <packaging>eclipse-target-definition</packaging>
  <description>The Eclipse that the plug-in is built against.</description>
</project>
