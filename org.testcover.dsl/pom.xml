<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.dsl</artifactId>
  <name>TestCover Language</name>

  <properties>
    <skip.library.jars>false</skip.library.jars>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext</artifactId>
    </dependency>
    <dependency>
      <!-- Only so that the parser is generated first. -->
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.grammar</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generated-sources</id>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources><source>${project.basedir}/target/xtext/runtime</source></sources>
            </configuration>
          </execution>
          <execution>
            <id>generated-resources</id>
            <goals><goal>add-resource</goal></goals>
            <configuration>
              <resources>
                <resource>
                  <directory>${project.basedir}/target/xtext/runtime</directory>
                  <excludes><exclude>**/*.java</exclude><exclude>**/*.g</exclude></excludes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
