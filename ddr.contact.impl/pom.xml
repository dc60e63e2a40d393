<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ddr.contact</groupId>
    <artifactId>ddr.contact.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ddr.contact.impl</artifactId>
  <name>DDR Contact implementation</name>
  <description>The providers of the API, one bundle each.</description>
  <packaging>pom</packaging>

  <modules>
    <module>ejml</module>
    <module>json</module>
    <module>polytope</module>
    <module>scheme.ddr</module>
    <module>scheme.bubble</module>
    <module>cholesky</module>
    <module>blas</module>
    <module>linear</module>
    <module>laws</module>
    <module>contact</module>
    <module>text</module>
    <module>mesh</module>
    <module>vtk</module>
    <module>exodus</module>
    <module>abaqus</module>
    <module>data</module>
    <module>geometry</module>
    <module>casefile</module>
    <module>accuracy</module>
    <module>flow</module>
    <module>studies</module>
    <module>petsc</module>
    <module>results</module>
    <module>verification</module>
  </modules>
</project>
