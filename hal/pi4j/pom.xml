<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bareglass</groupId>
    <artifactId>bareglass-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bareglass-hal-pi4j</artifactId>
  <description>The Raspberry Pi backend, through Pi4J</description>

  <!-- Javadoc needs some class to show, and a backend has only its provider. -->
  <properties>
    <excludePackageNames>none</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.bareglass</groupId>
      <artifactId>bareglass-hal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <version>${jna.version}</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>2.8.0</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-library-gpiod</artifactId>
      <version>2.8.0</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-library-linuxfs</artifactId>
      <version>2.8.0</version>
    </dependency>
  </dependencies>
</project>
