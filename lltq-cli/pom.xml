<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lltq</groupId>
    <artifactId>lltq</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>lltq-cli</artifactId>
  <description>The command line, and the installable zip.</description>

  <dependencies>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-heuristics</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-connectors</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.lltq</groupId>
      <artifactId>lltq-connectors</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <!-- Java checks a jar's signature on every start, which for these two took as long as a whole quote. -->
            <id>unsign</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="target/unsigned/eclipse-collections-${eclipse-collections.version}.jar">
                  <zipfileset src="${org.eclipse.collections:eclipse-collections:jar}" excludes="META-INF/*.MF META-INF/*.SF META-INF/*.RSA"/>
                </zip>
                <zip destfile="target/unsigned/eclipse-collections-api-${eclipse-collections.version}.jar">
                  <zipfileset src="${org.eclipse.collections:eclipse-collections-api:jar}" excludes="META-INF/*.MF META-INF/*.SF META-INF/*.RSA"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <finalName>lltq-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <descriptors>
            <descriptor>src/dist/assembly.xml</descriptor>
          </descriptors>
        </configuration>
        <executions>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <formats>zip</formats>
            </configuration>
          </execution>
          <execution>
            <!-- The same files unpacked, for the launcher in the project's root and the integration tests. -->
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>install</finalName>
              <formats>dir</formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <!-- A quick build must not ship the Javadoc of earlier sources. -->
            <id>clear-javadoc</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>target/javadoc</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
          <execution>
            <!-- A jar left from an earlier build would put one module on the path twice. -->
            <id>clear-installation</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>target/install</directory>
                </fileset>
                <fileset>
                  <directory>target/runtime</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- These tests mostly wait for processes, so two at a time keep two cores busy. -->
          <forkCount>2</forkCount>
          <environmentVariables>
            <!-- Those processes are short too, like the tests. -->
            <JAVA_OPTS>-XX:TieredStopAtLevel=1</JAVA_OPTS>
          </environmentVariables>
          <systemPropertyVariables>
            <lltq.version>${project.version}</lltq.version>
            <lltq.maven>${maven.home}</lltq.maven>
            <lltq.repository>${settings.localRepository}</lltq.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- One Javadoc of every exported package, for the archive. The launcher's quick build does without. -->
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <exec executable="${java.home}/bin/javadoc" failonerror="true">
                      <arg line="-J-XX:TieredStopAtLevel=1 -locale en -encoding UTF-8 -quiet -notimestamp -Xdoclint:all,-missing"/>
                      <arg line="-d target/javadoc -windowtitle lltq --module org.lltq.api,org.lltq.engine,org.lltq.shop,org.lltq.io"/>
                      <arg line="--module-source-path org.lltq.api=../lltq-api/src/main/java"/>
                      <arg line="--module-source-path org.lltq.engine=../lltq-engine/src/main/java"/>
                      <arg line="--module-source-path org.lltq.shop=../lltq-shop/src/main/java"/>
                      <arg line="--module-source-path org.lltq.io=../lltq-io/src/main/java"/>
                      <arg value="--module-path"/>
                      <arg pathref="maven.compile.classpath"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>runtime</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>jlink</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/jlink</executable>
                  <!-- Logs need the month names and the code pages, which no module requires. -->
                  <commandlineArgs>--add-modules java.se,jdk.localedata,jdk.charsets,jdk.unsupported,jdk.crypto.ec
                    --strip-java-debug-attributes --no-header-files --no-man-pages --output target/runtime</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>with-runtime</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <finalName>lltq-${project.version}-with-java</finalName>
                  <formats>zip</formats>
                  <descriptors>
                    <descriptor>src/dist/with-runtime.xml</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
