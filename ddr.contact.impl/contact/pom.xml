<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ddr.contact</groupId>
    <artifactId>ddr.contact.impl</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ddr.contact.impl.contact</artifactId>
  <name>DDR Contact contact solver</name>
  <description>Assembly, friction laws, Newton and load steps.</description>

  <dependencies>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.api</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.ejml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.scheme.ddr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.scheme.bubble</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.linear</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.impl.laws</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
