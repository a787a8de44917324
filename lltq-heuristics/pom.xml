<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lltq</groupId>
    <artifactId>lltq</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>lltq-heuristics</artifactId>
  <description>The built-in search heuristics and quoting rules.</description>

  <dependencies>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
