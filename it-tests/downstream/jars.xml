<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies the installed jars and the Eclipse compiler to target/lib, for the builds without a tool. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>jars</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-nr</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-annotations</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-processor</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.100</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
          <stripVersion>true</stripVersion>
          <overWriteReleases>true</overWriteReleases>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
