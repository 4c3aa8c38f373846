<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.knapcount</groupId>
    <artifactId>knapcount-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>knapcount-api</artifactId>
  <name>knapcount API</name>
  <description>Instances, results, and the interfaces for algorithms and leaf samplers.</description>

  <properties>
    <module.name>io.github.knapcount.api</module.name>
  </properties>

  <build>
    <!-- The testkit depends on this module, so the tests here take its seeds as source. -->
    <testResources>
      <testResource>
        <directory>../testkit/src/main/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../testkit/src/main/java/io/github/knapcount/testkit/seed</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
