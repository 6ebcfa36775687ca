<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.acme</groupId>
  <artifactId>aggregator</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>services/shop</module>
  </modules>
</project>
