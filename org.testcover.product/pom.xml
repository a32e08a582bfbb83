<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.testcover</groupId>
    <artifactId>org.testcover.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.testcover.product</artifactId>
  <name>TestCover Product</name>

  <dependencies>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.dsl.ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.solver.cpsat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testcover</groupId>
      <artifactId>org.testcover.platform</artifactId>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>7.1.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>org.osgi</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <classpathScope>compile</classpathScope>
          <arguments>
            <argument>${maven.multiModuleProjectDirectory}</argument>
            <argument>${project.version}</argument>
          </arguments>
        </configuration>
        <executions>
          <execution>
            <id>workbench</id>
            <phase>package</phase>
            <goals><goal>java</goal></goals>
            <configuration><mainClass>org.testcover.product.assembly.Workbench</mainClass></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
