<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.wirecurses</groupId>
    <artifactId>wirecurses-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wirecurses-core</artifactId>
  <description>Screens, windows, terminfo, input decoding, the renderer, widgets and a test kit.</description>

  <dependencies>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-buffer</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.wirecurses</groupId>
      <artifactId>wirecurses-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
