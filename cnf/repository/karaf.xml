<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="ddr-contact-@VERSION@">
  <feature name="ddr-contact" version="@VERSION@" description="Computes how fractures and faults in rock open, stick and slip">
    <feature>scr</feature>
    <bundle dependency="true">mvn:org.apache.commons/commons-math3/3.6.1</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.20.1</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.api/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.mesh.gmsh/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.abaqus/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.accuracy/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.casefile/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.cholesky/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.contact/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.data/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.ejml/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.exodus/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.flow/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.geometry/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.laws/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.linear/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.mesh/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.petsc/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.polytope/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.results/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.scheme.bubble/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.scheme.ddr/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.studies/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.vtk/@VERSION@</bundle>
  </feature>
  <feature name="ddr-contact-openblas" version="@VERSION@" description="Faster factorisations; it holds GCC's runtime libraries">
    <feature version="@VERSION@">ddr-contact</feature>
    <bundle>mvn:ddr.contact/ddr.contact.impl.blas/@VERSION@</bundle>
  </feature>
  <feature name="ddr-contact-commands" version="@VERSION@" description="The commands, in the scope ddr">
    <feature version="@VERSION@">ddr-contact</feature>
    <bundle>mvn:ddr.contact/ddr.contact.shell/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.shell.verify/@VERSION@</bundle>
    <bundle>mvn:ddr.contact/ddr.contact.impl.verification/@VERSION@</bundle>
    <!-- Only the launcher's entry point asks for this service, and it stays idle here. -->
    <capability>osgi.service;effective:=active;objectClass=org.apache.felix.service.command.CommandProcessor</capability>
  </feature>
</features>
