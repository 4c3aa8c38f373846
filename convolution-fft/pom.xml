<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>knapcount-convolution-fft</artifactId>
  <name>knapcount FFT convolution</name>
  <description>The exact-fft and tilted-fft backends, and the exact product.</description>

  <properties>
    <lint.failOnWarning>false</lint.failOnWarning>
    <test.jvmOptions>-Xmx2g --add-modules jdk.incubator.vector</test.jvmOptions>
    <module.name>io.github.knapcount.convolution.fft</module.name>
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
  </dependencies>
</project>
