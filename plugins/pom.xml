<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>plugins</artifactId>
  <packaging>pom</packaging>

  <properties>
    <tactus.failOnWarning>true</tactus.failOnWarning>
  </properties>

  <modules>
    <module>org.tactus.core</module>
    <module>org.tactus.psyc</module>
    <module>org.tactus.sim</module>
    <module>org.tactus.codegen</module>
    <module>org.tactus.ide</module>
    <module>org.tactus.cli</module>
    <module>org.tactus.ui</module>
  </modules>
</project>
