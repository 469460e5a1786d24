<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dcigen-nr</artifactId>
  <description>The control formats of 3GPP TS 38.212</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <maven.source.skip>false</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-processor</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.dcigen</groupId>
              <artifactId>dcigen-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Adcigen.review=${project.build.directory}/review</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
