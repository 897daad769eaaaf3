<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.tactus.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*/*.psy</include>
          <include>*/*.argos</include>
          <include>*/*.c</include>
          <include>*/*.h</include>
          <include>*/*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
