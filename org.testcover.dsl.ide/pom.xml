<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.dsl.ide</artifactId>
  <name>TestCover Editor features</name>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
    </dependency>
  </dependencies>
</project>
