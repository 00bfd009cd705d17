<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>guide</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>example.Guide</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>central</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.fingerpost</groupId>
      <artifactId>onboard</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>
</project>
