<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.bench</artifactId>
  <name>TestCover Benchmarks</name>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.solver.cpsat</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution><id>list-jars</id><phase>package</phase></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
