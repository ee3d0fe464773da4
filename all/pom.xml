<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>atoll</groupId>
    <artifactId>atoll-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>atoll-all</artifactId>
  <description>The Java API with what clusters, reports and workbooks need. It has no code of its own.</description>

  <dependencies>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-coordinator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>atoll</groupId>
      <artifactId>atoll-pages</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-cluster_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- Something to pack, so that the jar is not empty. -->
      <resource>
        <directory>..</directory>
        <targetPath>META-INF/atoll</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
