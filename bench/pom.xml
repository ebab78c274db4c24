<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gridrcm</groupId>
    <artifactId>gridrcm</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gridrcm-bench</artifactId>
  <description>A grid of real cells on a virtual clock, for bench/run simulation</description>

  <dependencies>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-node</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-coordinator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
