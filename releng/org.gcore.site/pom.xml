<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcore</groupId>
    <artifactId>gcore-releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.gcore.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The update site.</description>

  <dependencies>
    <dependency>
      <groupId>org.gcore</groupId>
      <artifactId>org.gcore.embedded</artifactId>
    </dependency>
  </dependencies>
</project>
