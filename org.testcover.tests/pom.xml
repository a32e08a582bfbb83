<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.tests</artifactId>
  <name>TestCover Tests</name>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.solver.cpsat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.bench</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.product</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.platform</artifactId>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- ArchUnit warns if it finds no logger. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <tcover.version>${project.version}</tcover.version>
            <tcover.maven>${maven.home}</tcover.maven>
            <tcover.mavenRepository>${settings.localRepository}</tcover.mavenRepository>
          </systemPropertyVariables>
          <!-- WorkbenchTest runs these inside a real workbench. -->
          <excludes>
            <exclude>org/testcover/dsl/ui/**</exclude>
            <exclude>org/testcover/product/inside/**</exclude>
          </excludes>
          <!-- EMF and Xtext take these for a sign that they run inside Eclipse. -->
          <classpathDependencyExcludes>
            <exclude>org.eclipse.platform:org.eclipse.core.*</exclude>
            <exclude>org.eclipse.platform:org.eclipse.equinox.registry</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
