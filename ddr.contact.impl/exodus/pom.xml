<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ddr.contact</groupId>
    <artifactId>ddr.contact.impl</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ddr.contact.impl.exodus</artifactId>
  <name>DDR Contact Exodus II</name>
  <description>Reads Exodus II meshes, in classic and HDF5 netCDF.</description>

  <dependencies>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.api</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.text</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>at.yawk.lz4</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.20.0</version>
    </dependency>
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
      <version>1.2.0</version>
    </dependency>
    <!-- This binding is silent, and needs no service loader. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.mesh</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.mesh</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
