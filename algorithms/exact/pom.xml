<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>knapcount-algorithm-exact</artifactId>
  <name>knapcount exact algorithm</name>
  <description>The algorithm exact: counts, equalities and swings to the last digit.</description>

  <properties>
    <module.name>io.github.knapcount.algorithm.exact</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
