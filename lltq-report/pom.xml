<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lltq</groupId>
    <artifactId>lltq</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>lltq-report</artifactId>
  <description>Results as text, JSON and HTML.</description>

  <dependencies>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Reports embed one file of this 9 MB webjar. -->
            <id>echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/dist/echarts.min.js,**/NOTICE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/lltq/report/layout</outputDirectory>
                  <overWrite>true</overWrite>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
