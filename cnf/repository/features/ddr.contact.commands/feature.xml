<?xml version="1.0" encoding="UTF-8"?>
<feature id="ddr.contact.commands" label="DDR Contact commands" version="@VERSION@" provider-name="DDR Contact">
  <description>The commands, for a Gogo shell.</description>
  <requires>
    <import feature="ddr.contact" version="@VERSION@" match="perfect"/>
  </requires>
  <plugin id="ddr.contact.shell" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.shell.verify" version="@VERSION@" unpack="false"/>
  <plugin id="ddr.contact.impl.verification" version="@VERSION@" unpack="false"/>
</feature>
