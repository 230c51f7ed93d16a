<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.wirecurses</groupId>
    <artifactId>wirecurses-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>wirecurses-programs</artifactId>
  <description>Serves any terminal program, on a pseudo-terminal of its own.</description>

  <dependencies>
    <dependency>
      <groupId>dev.wirecurses</groupId>
      <artifactId>wirecurses-server</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>dev.wirecurses</groupId>
      <artifactId>wirecurses-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
