<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tocsin-bundles</artifactId>
  <packaging>pom</packaging>

  <name>Tocsin :: Bundles</name>
  <description>The parts of the server.</description>

  <modules>
    <module>core</module>
    <module>config</module>
    <module>scenarios</module>
    <module>formats</module>
    <module>store</module>
    <module>server</module>
    <module>access</module>
    <module>shell</module>
    <module>http</module>
    <module>cli</module>
    <module>testkit</module>
    <module>peers</module>
    <module>commands</module>
    <module>inputs</module>
    <module>collectors</module>
  </modules>
</project>
