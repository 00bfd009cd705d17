<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fingerpost</groupId>
    <artifactId>fingerpost</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hil-tests</artifactId>
  <description>Everything that runs the real programs together: the simulator, the demo and the benchmarks.</description>

  <properties>
    <main.class>org.fingerpost.hil.cli.Fingerpost</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>central</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>beacon</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>onboard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>protocol</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>central</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <systemPropertyVariables>
            <fingerpost.root>${maven.multiModuleProjectDirectory}</fingerpost.root>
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
</project>
