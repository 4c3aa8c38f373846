<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>knapcount-sampler</artifactId>
  <name>knapcount samplers</name>
  <description>Leaf, rounding and merging samplers, and the tree that joins them.</description>

  <properties>
    <module.name>io.github.knapcount.sampler</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-convolution-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
