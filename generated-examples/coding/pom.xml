<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dcigen-coding</artifactId>
  <description>Channel coding of DCI and UCI: from payloads to coded bits, and from soft bits back</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <maven.source.skip>false</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
