<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tocsin-commands</artifactId>
  <packaging>pom</packaging>

  <name>Tocsin :: Commands</name>
  <description>One hot-deployable bundle for each Command.</description>

  <modules>
    <module>support</module>
    <module>exec</module>
    <module>file</module>
    <module>webhook</module>
    <module>mail</module>
    <module>syslog</module>
    <module>snmp-trap</module>
    <module>jabber</module>
    <module>ssh</module>
    <module>agent-control</module>
    <module>sound</module>
    <module>xmessage</module>
    <module>sms</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.peers</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
