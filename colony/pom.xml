<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.antcp</groupId>
    <artifactId>antcp</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>antcp-colony</artifactId>
  <description>Ants, the pheromone matrix, the two ratios and the supervisor.</description>

  <dependencies>
    <dependency>
      <groupId>org.antcp</groupId>
      <artifactId>antcp-engine</artifactId>
    </dependency>
  </dependencies>
</project>
