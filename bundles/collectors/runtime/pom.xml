<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tocsin</groupId>
    <artifactId>tocsin-collectors</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.tocsin.collector.runtime</artifactId>

  <name>Tocsin :: Collectors :: runtime</name>
  <description>Runs Collectors, in the server or as a remote agent.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
