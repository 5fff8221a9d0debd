<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcore</groupId>
    <artifactId>gcore-releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.gcore.workbench.probe</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Builds a project in the bare workbench, to show that an installation works.</description>
</project>
