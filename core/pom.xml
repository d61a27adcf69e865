<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.softvsp</groupId>
    <artifactId>softvsp-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>softvsp-core</artifactId>
  <name>SoftVSP core</name>
  <description>Frames, pixel formats and the pipeline engine</description>

  <dependencies>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- The twins must also agree on processors with narrower vectors. -->
        <executions>
          <execution>
            <id>twins-at-256-bits</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>TwinsTest#everyVectorKernel*</test>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=32</argLine>
            </configuration>
          </execution>
          <execution>
            <id>twins-at-128-bits</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>TwinsTest#everyVectorKernel*</test>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=16</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
