<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the bundles of the executable jar for the two indexers, so that all three always hold the same. -->
<project default="collect" basedir=".">
  <target name="collect">
    <delete dir="target/osgi"/>
    <delete dir="target/p2"/>
    <delete dir="target/p2-source"/>
    <unzip src="../target/ddr-contact.jar" dest="target/osgi">
      <patternset includes="bundles/*.jar,THIRD-PARTY.md"/>
    </unzip>
    <copy file="target/osgi/THIRD-PARTY.md" todir="target/p2"/>
    <copy todir="target/p2-source/plugins">
      <fileset dir="target/osgi/bundles"/>
    </copy>
    <copy todir="target/p2-source/features">
      <fileset dir="features"/>
      <filterset>
        <filter token="VERSION" value="${project.version}"/>
      </filterset>
    </copy>
  </target>
</project>
