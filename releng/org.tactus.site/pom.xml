<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tactus.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <!-- ANTLR 3.2 states its licence only at the top of its source files. -->
          <execution>
            <id>licence-of-antlr</id>
            <phase>prepare-package</phase>
            <goals><goal>get</goal></goals>
            <configuration>
              <artifact>org.antlr:antlr-runtime:3.2:jar:sources</artifact>
              <transitive>false</transitive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- This runs after Tycho has zipped the site, so it adds the notice to the zip as well. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>notice</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.basedir}/../..</workingDirectory>
              <arguments>
                <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                <argument>releng/distribution/Notice.java</argument>
                <argument>${project.build.directory}/repository/plugins</argument>
                <argument>${project.build.directory}/${project.build.finalName}.zip</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
