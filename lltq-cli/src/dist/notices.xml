<!-- Completes target/licenses, into which the POM has unpacked the texts that the libraries' own jars carry. -->
<project name="notices" default="notices">
  <property name="from" location="target/notice-sources"/>
  <property name="to" location="target/licenses"/>

  <!-- Takes the comment that begins one source file. -->
  <macrodef name="from-sources">
    <attribute name="library"/>
    <attribute name="file"/>
    <sequential>
      <concat destfile="${to}/@{library}/HEADER" encoding="UTF-8" outputencoding="UTF-8">
        <zipfileset src="${from}/@{library}-sources.jar" includes="**/@{file}"/>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="^(import |public |@file).*" flags="ms" replace=""/>
            <replaceregex pattern="^package .*" flags="m" replace=""/>
          </tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <macrodef name="from-webjar">
    <attribute name="library"/>
    <sequential>
      <unzip src="${from}/@{library}.jar" dest="${to}/@{library}">
        <patternset includes="**/LICENSE* **/NOTICE"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="notices">
    <concat destfile="${to}/README.txt" encoding="UTF-8" outputencoding="UTF-8">
      <filelist dir="." files="src/dist/notices.txt target/notice-sources/THIRD-PARTY.txt"/>
      <filterchain>
        <expandproperties/>
      </filterchain>
    </concat>
    <copy file="${to}/commons-io/LICENSE.txt" tofile="${to}/Apache-2.0.txt"/>

    <from-sources library="annotations" file="NotNull.java"/>
    <from-sources library="asm" file="ClassReader.java"/>
    <from-sources library="ical4j" file="model/Calendar.java"/>
    <from-sources library="isorelax" file="dispatcher/Dispatcher.java"/>
    <from-sources library="jakarta.servlet-api" file="Servlet.java"/>
    <from-sources library="kotlin-stdlib" file="commonMain/generated/_Maps.kt"/>
    <from-sources library="msv-core" file="ChildlessState.java"/>
    <from-sources library="picocli" file="AutoComplete.java"/>
    <from-sources library="snakeyaml" file="Yaml.java"/>
    <from-sources library="SparseBitSet" file="SparseBitSet.java"/>
    <from-sources library="xsdlib" file="regexp/Token.java"/>
    <!-- This file has the same two licences: EPL 2.0, and GPL 2 with the Classpath Exception. -->
    <copy file="${to}/jakarta.annotation-api/LICENSE.md" todir="${to}/jakarta.servlet-api"/>

    <!-- Jetty states its copyright and licences in its manifests, and Jollyday states no copyright. -->
    <unzip src="${org.eclipse.jetty:jetty-util:jar}" dest="${to}/jetty">
      <patternset includes="META-INF/MANIFEST.MF"/>
      <flattenmapper/>
    </unzip>
    <copy file="${to}/Apache-2.0.txt" todir="${to}/jetty"/>
    <copy file="${to}/Apache-2.0.txt" todir="${to}/jollyday"/>

    <from-webjar library="echarts"/>
    <from-webjar library="lit-html"/>
    <from-webjar library="zrender"/>
    <concat destfile="${to}/echarts/LICENSE-tslib" encoding="UTF-8" outputencoding="UTF-8">
      <zipfileset src="${from}/echarts.jar" includes="**/dist/echarts.min.js"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <containsregex pattern="\A.*?(Copyright \(c\) Microsoft[^*]*).*" flags="s" replace="\1"/>
        </tokenfilter>
      </filterchain>
    </concat>

    <!-- A jar without texts leaves an empty folder. -->
    <delete includeemptydirs="true">
      <fileset dir="${to}">
        <type type="dir"/>
      </fileset>
    </delete>
  </target>
</project>
