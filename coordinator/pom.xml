<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gridrcm</groupId>
    <artifactId>gridrcm</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gridrcm-coordinator</artifactId>
  <description>The actor that drives an ordering on the grid</description>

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
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-http_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
  </dependencies>
</project>
