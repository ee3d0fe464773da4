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
    <!-- Only a cluster needs these; atoll-all brings them. -->
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-cluster_2.13</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <optional>true</optional>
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

  <profiles>
    <profile>
      <id>release</id>
      <activation>
        <jdk>[17,)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <excludePackageNames>atoll.internal:atoll.internal.*</excludePackageNames>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
