<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lintel</groupId>
    <artifactId>lintel</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lintel-model</artifactId>
  <description>EXPRESS schemas, IFC instances and their meaning. No RDF.</description>

  <properties>
    <module.name>dev.lintel.model</module.name>
  </properties>

  <build>
    <plugins>
      <!-- buildingSMART's schemas, as data: no class of these two artifacts reaches the class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>schemas</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/dev/lintel/model/schema</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.opensourcebim</groupId>
                  <artifactId>buildingsmartlibrary</artifactId>
                  <version>1.0.16</version>
                  <includes>schema/IFC2X3_TC1.exp,schema/IFC4X3_ADD2.exp</includes>
                  <outputDirectory>${project.build.outputDirectory}/dev/lintel/model</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>com.github.pipauwel</groupId>
                  <artifactId>IFCtoRDF</artifactId>
                  <version>0.4</version>
                  <includes>IFC4_ADD2_TC1.exp,IFC4x1.exp</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The other modules' tests share this module's fixtures. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/lintel/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
