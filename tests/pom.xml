<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- How many random programs each property test makes, and from which seed. -->
    <tactus.programs>32</tactus.programs>
    <tactus.seed>9506</tactus.seed>
    <!-- The seconds after which the tests of a bundle count as hung; 0 for never. -->
    <tactus.timeout>1800</tactus.timeout>
    <!-- A folder with Sirius's viewpoint.ecore and diagram.ecore. Without one, the schema check is skipped. -->
    <tactus.sirius.ecore>none</tactus.sirius.ecore>
  </properties>

  <modules>
    <module>org.tactus.core.tests</module>
    <module>org.tactus.ide.tests</module>
    <module>org.tactus.api.tests</module>
    <module>org.tactus.diagram.tests</module>
    <module>org.tactus.cli.tests</module>
    <module>org.tactus.ui.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>-XX:+UseParallelGC</argLine>
            <providerHint>junit512</providerHint>
            <forkedProcessTimeoutInSeconds>${tactus.timeout}</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <tactus.root>${maven.multiModuleProjectDirectory}</tactus.root>
              <tactus.programs>${tactus.programs}</tactus.programs>
              <tactus.seed>${tactus.seed}</tactus.seed>
              <tactus.sirius.ecore>${tactus.sirius.ecore}</tactus.sirius.ecore>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
