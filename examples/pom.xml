<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.asconst</groupId>
    <artifactId>asconst-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>asconst-examples</artifactId>
  <packaging>pom</packaging>
  <name>asconst examples</name>

  <modules>
    <module>service</module>
    <module>config-holder</module>
    <module>config-profiles</module>
    <module>table-enum</module>
    <module>set-sealed</module>
    <module>templates</module>
    <module>three-styles</module>
    <module>existing-file</module>
    <module>jackson-and-jpa</module>
    <module>spring-boot</module>
    <module>openapi</module>
    <module>other-module</module>
    <module>named-module</module>
    <module>typescript</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
  </profiles>
</project>
