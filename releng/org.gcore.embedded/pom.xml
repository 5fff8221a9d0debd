<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcore</groupId>
    <artifactId>gcore-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.gcore.embedded</artifactId>
  <packaging>bundle</packaging>
  <description>The language with all its libraries in one bundle, which shows none of them. So it cannot clash with
    an installed Xtext, EMF or Groovy, and its jars are the class path of a query's own JVM.</description>

  <properties>
    <maven.build.timestamp.format>yyyyMMddHHmm</maven.build.timestamp.format>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gcore</groupId>
      <artifactId>org.gcore.dsl.ide</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- Only the language server needs it. -->
        <exclusion>
          <groupId>org.eclipse.xtext</groupId>
          <artifactId>org.eclipse.xtext.ide</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>5.1.9</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-Name>G-CORE language</Bundle-Name>
            <Bundle-Vendor>G-CORE workbench</Bundle-Vendor>
            <Bundle-SymbolicName>org.gcore.embedded</Bundle-SymbolicName>
            <Eclipse-BundleShape>dir</Eclipse-BundleShape>
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Directory>lib</Embed-Directory>
            <Embed-Transitive>true</Embed-Transitive>
            <Include-Resource>{maven-dependencies}, examples=../../examples;filter:=!*.groovy, ../../LICENSE</Include-Resource>
            <Export-Package/>
            <_exportcontents>!*.lsp, !*.parser.*, org.gcore.dsl.*;x-friends:=org.gcore.dsl.ui, org.gcore.engine.*;x-friends:=org.gcore.dsl.ui</_exportcontents>
            <Import-Package>!*</Import-Package>
            <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=17))"</Require-Capability>
            <_noee>true</_noee>
            <_nouses>true</_nouses>
            <_dsannotations>!*</_dsannotations>
            <_bundleannotations>!*</_bundleannotations>
            <!-- p2 updates a bundle only if its version has changed. -->
            <Bundle-Version>$(replace;${project.version};-SNAPSHOT;.${maven.build.timestamp})</Bundle-Version>
            <_fixupmessages>Classes found in the wrong directory, private references, Unused Import-Package</_fixupmessages>
            <_removeheaders>Embed-*, Embedded-Artifacts, Include-Resource, Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
