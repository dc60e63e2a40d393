<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the launcher, Equinox and the bundles of product.bndrun into target/ddr-contact.jar. -->
<project default="jar" basedir=".">
  <target name="jar">
    <!-- Equinox reads its exports from the manifest. Its signature has to go, along with the digests after the main section. -->
    <concat destfile="target/MANIFEST.MF" encoding="UTF-8" outputencoding="UTF-8">
      <zipentry zipfile="${equinox}" name="META-INF/MANIFEST.MF"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="(\r?\n)\r?\n.*" replace="\1" flags="s"/>
        </tokenfilter>
      </filterchain>
    </concat>
    <manifest file="target/MANIFEST.MF" mode="update">
      <attribute name="Main-Class" value="ddr.contact.launcher.Main"/>
      <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
      <!-- Gogo calls the methods of lists and maps by reflection on their classes, most of which are not public. -->
      <attribute name="Add-Opens" value="java.base/java.util java.base/java.net"/>
    </manifest>
    <!-- Not compressed, for a quick start; moved into place, so that a running product keeps its own. -->
    <delete file="target/ddr-contact.part"/>
    <jar destfile="target/ddr-contact.part" manifest="target/MANIFEST.MF" compress="false">
      <fileset dir="target/classes" includes="ddr/**"/>
      <zipfileset src="${equinox}" excludes="META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA,module-info.class"/>
      <zipfileset dir="target/export/product" prefix="bundles"/>
      <zipfileset file="../docs/licences.md" fullpath="THIRD-PARTY.md"/>
    </jar>
    <move file="target/ddr-contact.part" tofile="target/ddr-contact.jar"/>
    <delete dir="target/export/product"/>
  </target>
</project>
