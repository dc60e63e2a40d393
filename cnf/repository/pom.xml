<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ddr.contact</groupId>
    <artifactId>ddr.contact.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ddr.contact.repository</artifactId>
  <name>DDR Contact repositories</name>
  <description>Publishes the bundles of the product as an OSGi repository and as a p2 repository.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <!-- Only to be built first. The test runs Felix, so Equinox must stay off its class path. -->
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.product</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ddr.contact</groupId>
      <artifactId>ddr.contact.example.host</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.resolve</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.repository</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>${bnd.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>collect-bundles</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/collect.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>osgi-repository</id>
            <phase>package</phase>
            <goals>
              <goal>local-index</goal>
            </goals>
            <configuration>
              <inputDir>${project.build.directory}/osgi</inputDir>
              <outputFile>${project.build.directory}/osgi/index.xml</outputFile>
              <indexName>DDR Contact ${project.version}</indexName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <!-- The last that runs on Maven 3.8. It logs a harmless error about its own bundle org.eclipse.tycho.embedder-api. -->
        <version>3.0.5</version>
        <executions>
          <execution>
            <id>p2-repository</id>
            <phase>package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <sourceLocation>${project.build.directory}/p2-source</sourceLocation>
              <metadataRepositoryLocation>${project.build.directory}/p2</metadataRepositoryLocation>
              <artifactRepositoryLocation>${project.build.directory}/p2</artifactRepositoryLocation>
              <additionalArgs>-metadataRepositoryName "DDR Contact" -artifactRepositoryName "DDR Contact"</additionalArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
