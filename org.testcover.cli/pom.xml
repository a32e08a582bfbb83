<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.cli</artifactId>
  <name>TestCover Command line</name>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.dsl.ide</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.solver.cpsat</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>list-jars</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>org.testcover.cli.launch.Assembler</mainClass>
              <arguments>
                <argument>${project.basedir}</argument>
                <argument>${project.build.directory}/${project.build.finalName}.jar</argument>
                <argument>${project.version}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
