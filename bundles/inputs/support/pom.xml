<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-inputs</artifactId>
    <version>0.1.0</version>
  </parent>

  <!-- Not org.tocsin.input.*, which the distribution puts into deploy/. -->
  <artifactId>org.tocsin.listener</artifactId>

  <name>Tocsin :: Inputs :: Support</name>
  <description>Code that the inputs copy into their own jars.</description>
</project>
