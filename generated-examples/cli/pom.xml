<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dcigen</groupId>
    <artifactId>dcigen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dcigen-cli</artifactId>
  <description>The dci command</description>

  <dependencies>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-nr</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-rrc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-inspect</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-annotations</artifactId>
    </dependency>
    <!-- It draws dci layout's diagram. The tests compile what dci pin prints, and a vendor's jar. -->
    <dependency>
      <groupId>dev.dcigen</groupId>
      <artifactId>dcigen-processor</artifactId>
      <scope>compile</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>../../it-tests/conformance/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/dci.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>dev.dcigen:dcigen-processor</artifact>
                  <includes>
                    <include>dev/dcigen/processor/review/html/**</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.dcigen.cli.Dci</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
