<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>knapcount-benchmarks</artifactId>
  <description>JMH benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-estimator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-convolution-fft</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-convolution-maxplus</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.knapcount</groupId>
      <artifactId>knapcount-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
