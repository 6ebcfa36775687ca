<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.asconst</groupId>
    <artifactId>asconst-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dev.asconst.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>asconst Gradle plugin's marker</name>
  <description>Leads Gradle from the plugin's id, dev.asconst, to its jar.</description>

  <dependencies>
    <dependency>
      <groupId>dev.asconst</groupId>
      <artifactId>asconst-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
