<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-hardware</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.tocsin.hardware.driver</artifactId>

  <name>Tocsin :: Hardware :: Driver</name>
  <description>Sends and receives SMS through a GSM modem on a serial port.</description>

  <dependencies>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>${jserialcomm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tocsin</groupId>
      <artifactId>org.tocsin.hardware.emulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
