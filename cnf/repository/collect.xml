<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the bundles of the executable jar for the two indexers and for Karaf, so that all always hold the same, and packs the release. -->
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
    <copy file="karaf.xml" tofile="target/karaf.xml" overwrite="true">
      <filterset>
        <filter token="VERSION" value="${project.version}"/>
      </filterset>
    </copy>
    <delete>
      <fileset dir="target" includes="*.kar,*.zip"/>
    </delete>
    <!-- A Karaf archive is a Maven repository with a file of features in it. -->
    <jar destfile="target/ddr-contact-${project.version}.kar">
      <manifest>
        <attribute name="Karaf-Feature-Start" value="false"/>
      </manifest>
      <zipfileset file="target/karaf.xml" fullpath="repository/ddr/contact/karaf/${project.version}/karaf-${project.version}-features.xml"/>
      <zipfileset file="target/osgi/THIRD-PARTY.md"/>
      <mappedresources>
        <fileset dir="target/osgi/bundles"/>
        <firstmatchmapper>
          <regexpmapper from="^(ddr.*)-(.*)\.jar$" to="repository/ddr/contact/\1/\2/\0"/>
          <regexpmapper from="^(commons-math3)-(.*)\.jar$" to="repository/org/apache/commons/\1/\2/\0"/>
          <regexpmapper from="^(jackson-core)-(.*)\.jar$" to="repository/com/fasterxml/jackson/core/\1/\2/\0"/>
        </firstmatchmapper>
      </mappedresources>
    </jar>
    <property name="release" value="ddr-contact-${project.version}"/>
    <zip destfile="target/${release}.zip">
      <zipfileset file="../../ddr" prefix="${release}" filemode="755"/>
      <zipfileset file="../target/ddr-contact.jar" prefix="${release}/lib"/>
      <zipfileset dir="../.." prefix="${release}" includes="README.md,ddr.cmd,docs/**,examples/**"
                  excludes="**/target/**,**/*.out/**,**/*.sweep/**,**/*.critical/**"/>
    </zip>
  </target>
</project>
