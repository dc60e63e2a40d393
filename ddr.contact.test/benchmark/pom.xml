<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ddr.contact</groupId>
    <artifactId>ddr.contact.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ddr.contact.test.benchmark</artifactId>
  <name>DDR Contact benchmarks</name>
  <description>Times whole runs beside a peer, and the kernels with JMH.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.mesh.gmsh</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.scheme.ddr</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.scheme.bubble</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.linear</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.contact</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.laws</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
