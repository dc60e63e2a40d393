<?xml version="1.0" encoding="UTF-8"?>
<feature id="ddr.contact" label="DDR Contact" version="@VERSION@" provider-name="DDR Contact">
  <description>The API, the solvers, the mesh and case readers and the result writer.</description>
  <plugin id="ddr.contact.api" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.mesh.gmsh" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.casefile" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.cholesky" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.contact" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.ejml" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.laws" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.linear" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.mesh" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.polytope" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.results" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.scheme.bubble" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.scheme.ddr" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.vtk" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.exodus" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.abaqus" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.data" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.geometry" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.accuracy" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.flow" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.studies" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.petsc" version="@VERSION@" unpack="false"/>
</feature>
