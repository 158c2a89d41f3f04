<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bareglass</groupId>
    <artifactId>bareglass-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bareglass-hal-diozero</artifactId>
  <description>The Raspberry Pi backend, through diozero</description>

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
      <groupId>com.diozero</groupId>
      <artifactId>diozero-core</artifactId>
      <version>1.4.1</version>
      <exclusions>
        <!-- Its log goes to SLF4J instead. -->
        <exclusion>
          <groupId>org.tinylog</groupId>
          <artifactId>tinylog-impl</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.bareglass</groupId>
      <artifactId>bareglass-sim</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
