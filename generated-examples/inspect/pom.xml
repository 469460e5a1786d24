<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dcigen-inspect</artifactId>
  <description>Reads payloads and log lines, and decodes them as the dci command does</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <maven.source.skip>false</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-coding</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-rrc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Keeps ArchUnit's logger quiet. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.19</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
