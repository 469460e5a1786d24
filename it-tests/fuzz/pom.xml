<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dcigen-fuzz</artifactId>
  <description>Jazzer targets, built and run only with -Pfuzz</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <target>Expressions</target>
    <seconds>60</seconds>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-processor</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-rrc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.build.directory}</workingDirectory>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>com.code_intelligence.jazzer.Jazzer</argument>
                <argument>--target_class=dev.dcigen.fuzz.${target}</argument>
                <argument>--instrumentation_includes=dev.dcigen.**</argument>
                <argument>-max_total_time=${seconds}</argument>
                <argument>-timeout=20</argument>
                <!-- Jazzer adds to its corpus, so it gets the copy of the seeds under target. -->
                <argument>classes/seeds/${target}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
