<?xml version="1.0" encoding="UTF-8"?>
<feature id="ddr.contact.openblas" label="DDR Contact OpenBLAS kernels" version="@VERSION@" provider-name="DDR Contact">
  <description>Faster factorisations through native code. It includes the GCC runtime libraries; see THIRD-PARTY.md.</description>
  <requires>
    <import feature="ddr.contact" version="@VERSION@" match="perfect"/>
  </requires>
  <plugin id="ddr.contact.impl.blas" version="@VERSION@" unpack="false"/>
</feature>
