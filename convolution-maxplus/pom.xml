<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>knapcount-convolution-maxplus</artifactId>
  <name>knapcount (max,+) convolution</name>
  <description>The maxplus backend: bounded monotone (max,+) convolution.</description>

  <properties>
    <module.name>io.github.knapcount.convolution.maxplus</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-convolution-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-convolution-fft</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
