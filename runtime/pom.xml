<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dcigen-runtime</artifactId>
  <description>What generated codecs link against</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <maven.source.skip>false</maven.source.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The names of local variables would add a seventh to the jar. -->
          <debuglevel>source,lines</debuglevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
