<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gridrcm</groupId>
    <artifactId>gridrcm</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gridrcm-cli</artifactId>
  <description>The gridrcm command</description>

  <dependencies>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gridrcm</groupId>
      <artifactId>gridrcm-protocol</artifactId>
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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
