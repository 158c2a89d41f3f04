<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bareglass</groupId>
    <artifactId>bareglass-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>bareglass-boards</artifactId>
  <description>Board and glass files, their checks, and opening a board as a display</description>

  <dependencies>
    <dependency>
      <groupId>dev.bareglass</groupId>
      <artifactId>bareglass-firmware</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>catalogue</directory>
        <targetPath>dev/bareglass/catalogue</targetPath>
      </resource>
      <resource>
        <directory>parts</directory>
        <targetPath>dev/bareglass/parts</targetPath>
      </resource>
    </resources>
  </build>
</project>
