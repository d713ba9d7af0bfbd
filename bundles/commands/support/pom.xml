<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-commands</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.tocsin.command.support</artifactId>

  <name>Tocsin :: Commands :: Support</name>
  <description>Code that several Commands copy into their own jars.</description>
</project>
