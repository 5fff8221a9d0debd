<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcore</groupId>
    <artifactId>gcore-releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.gcore.dsl.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests of the plug-in, in a real workbench.</description>

  <dependencies>
    <dependency>
      <groupId>org.gcore</groupId>
      <artifactId>org.gcore.embedded</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <skipUiTests>false</skipUiTests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.swt.gtk.linux.x86_64</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.e4.ui.swt.gtk</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${skipUiTests}</skip>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <application>org.eclipse.ui.ide.workbench</application>
          <product>org.eclipse.platform.ide</product>
          <!-- A secure storage of the tests' own; any file will do for its master password. -->
          <appArgLine>-eclipse.keyring "${project.build.directory}/work/keyring" -eclipse.password "${project.basedir}/build.properties"</appArgLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
