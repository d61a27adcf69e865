<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.softvsp</groupId>
    <artifactId>softvsp-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>softvsp-cli</artifactId>
  <name>SoftVSP cli</name>
  <description>The softvsp command</description>

  <dependencies>
    <dependency>
      <groupId>dev.softvsp</groupId>
      <artifactId>softvsp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.softvsp</groupId>
      <artifactId>softvsp-io</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.softvsp</groupId>
      <artifactId>softvsp-rcar</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
      <version>4.0.3</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>3.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/softvsp.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.softvsp.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Title>SoftVSP</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <!-- The first loads the vector module; the rest are what its classes use. See VectorModule. -->
                    <Add-Exports>java.base/jdk.internal.module java.base/jdk.internal.foreign java.base/jdk.internal.misc java.base/jdk.internal.util java.base/jdk.internal.vm.vector</Add-Exports>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>add-stack-maps</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <!-- Otherwise the builder's time zone would be written into the jar. -->
                <argument>-Duser.timezone=UTC</argument>
                <argument>${project.basedir}/../config/AddStackMaps.java</argument>
                <argument>${project.build.directory}/softvsp.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
