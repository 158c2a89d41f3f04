<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bareglass</groupId>
    <artifactId>bareglass-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bareglass-sim</artifactId>
  <description>The virtual bench: chip and glass models, VCD and pictures</description>

  <dependencies>
    <dependency>
      <groupId>dev.bareglass</groupId>
      <artifactId>bareglass-boards</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
