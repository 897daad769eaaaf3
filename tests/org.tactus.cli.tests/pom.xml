<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.tactus.cli.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <!-- These tests mostly wait for the C compiler. Those in real time are marked @Isolated. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <systemProperties>
            <junit.jupiter.execution.parallel.enabled>true</junit.jupiter.execution.parallel.enabled>
            <junit.jupiter.execution.parallel.mode.classes.default>concurrent</junit.jupiter.execution.parallel.mode.classes.default>
          </systemProperties>
        </configuration>
      </plugin>
      <!-- The class path of FmiDriver.java. It runs as a process of its own, and nothing of it is shipped. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/fmi</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.into-cps.fmi</groupId><artifactId>jnifmuapi</artifactId><version>1.5.0</version></artifactItem>
                <artifactItem><groupId>org.into-cps.fmi</groupId><artifactId>fmi2</artifactId><version>1.5.0</version></artifactItem>
                <artifactItem><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.15.1</version></artifactItem>
                <artifactItem><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.26.1</version></artifactItem>
                <artifactItem><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.12.0</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.0-alpha7</version></artifactItem>
                <artifactItem><groupId>org.into-cps.vdmcheck.fmi2</groupId><artifactId>vdmcheck2</artifactId><version>1.1.3</version></artifactItem>
                <artifactItem><groupId>org.into-cps.vdmcheck.fmi2</groupId><artifactId>static-model</artifactId><version>1.1.3</version></artifactItem>
                <artifactItem><groupId>org.into-cps.vdmcheck.fmi2</groupId><artifactId>rule-model</artifactId><version>1.1.3</version></artifactItem>
                <artifactItem><groupId>org.into-cps.vdmcheck</groupId><artifactId>xsd2vdm</artifactId><version>1.1.3</version></artifactItem>
                <artifactItem><groupId>org.into-cps.vdmcheck</groupId><artifactId>fmuReader</artifactId><version>1.1.3</version></artifactItem>
                <artifactItem><groupId>dk.au.ece.vdmj</groupId><artifactId>vdmj</artifactId><version>4.5.0</version></artifactItem>
                <artifactItem><groupId>dk.au.ece.vdmj</groupId><artifactId>annotations</artifactId><version>4.5.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
