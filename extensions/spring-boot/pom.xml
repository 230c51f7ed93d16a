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

  <artifactId>wirecurses-spring-boot-starter</artifactId>
  <description>An SSH console for a Spring Boot service.</description>

  <properties>
    <boot3.version>3.5.16</boot3.version>
    <boot4.version>4.2.0</boot4.version>
    <!-- The JVM for the service on Boot 4. -->
    <boot4.java>${java.home}/bin/java</boot4.java>
  </properties>

  <!-- The host brings Spring, and decides whether there is an Actuator or a Micrometer. -->
  <dependencies>
    <dependency>
      <groupId>dev.wirecurses</groupId>
      <artifactId>wirecurses-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-actuator-autoconfigure</artifactId>
      <version>${boot3.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Boot 4 has its health classes here, in packages that Boot 3 lacks. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-health</artifactId>
      <version>${boot4.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
      <version>1.15.12</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.wirecurses</groupId>
      <artifactId>wirecurses-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.5.34</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.wirecurses.spring</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes combine.children="append">
            <exclude>org.springframework.boot:spring-boot-health</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <project.version>${project.version}</project.version>
            <boot3.version>${boot3.version}</boot3.version>
            <boot4.version>${boot4.version}</boot4.version>
            <boot4.java>${boot4.java}</boot4.java>
            <outer.maven.home>${maven.home}</outer.maven.home>
            <outer.maven.repository>${settings.localRepository}</outer.maven.repository>
            <outer.maven.settings>${session.request.userSettingsFile.path}</outer.maven.settings>
            <!-- With the prefix it is text; the plugin cannot take a boolean. -->
            <outer.maven.offline>offline=${settings.offline}</outer.maven.offline>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The second JVM gets Boot 4: for the tests, and for that one of the two services, which are built only once. -->
    <profile>
      <id>second-jvm</id>
      <activation>
        <property>
          <name>second.java</name>
        </property>
      </activation>
      <properties>
        <boot4.java>${second.java}</boot4.java>
        <second.jvm.excluded.tags>none</second.jvm.excluded.tags>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>second-jvm</id>
                <configuration>
                  <classpathDependencyExcludes combine.self="override">
                    <exclude>org.springframework:*</exclude>
                    <exclude>org.springframework.boot:*</exclude>
                    <exclude>io.micrometer:*</exclude>
                    <exclude>ch.qos.logback:*</exclude>
                    <exclude>com.fasterxml.*:*</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies combine.self="override">
                    <dependency>
                      <groupId>org.springframework.boot</groupId>
                      <artifactId>spring-boot-starter-actuator</artifactId>
                      <version>${boot4.version}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <boot.expected>${boot4.version}</boot.expected>
                    <netty.expected>${netty.version}</netty.expected>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>second-jvm</id>
                <phase>none</phase>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
