<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.tocsin.server</artifactId>

  <name>Tocsin :: Server</name>
  <description>Runs the evaluator and the dispatcher, and offers the operations service.</description>

  <dependencies>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.access</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.peers</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
