<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>atoll</groupId>
    <artifactId>atoll-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>atoll-coordinator</artifactId>
  <description>The coordinator actor, checkpoints and the public Java API</description>

  <dependencies>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-worker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-engine</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-worker</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-actor-testkit-typed_2.13</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
