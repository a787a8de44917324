<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lltq</groupId>
    <artifactId>lltq</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>lltq-api</artifactId>
  <description>Immutable values and the plugin interfaces.</description>

  <properties>
    <lltq.exportsNothing>false</lltq.exportsNothing>
  </properties>
</project>
