<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tocsin-features</artifactId>
  <packaging>pom</packaging>

  <name>Tocsin :: Features</name>
  <description>The Karaf features.</description>
</project>
