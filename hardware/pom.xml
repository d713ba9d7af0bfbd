<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tocsin-hardware</artifactId>
  <packaging>pom</packaging>

  <name>Tocsin :: Hardware</name>
  <description>The GSM modem driver and the modem emulator.</description>

  <modules>
    <module>emulator</module>
    <module>driver</module>
  </modules>
</project>
