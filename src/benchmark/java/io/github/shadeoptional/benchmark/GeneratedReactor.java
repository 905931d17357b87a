package io.github.shadeoptional.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes a reactor over real libraries, whose graphs overlap and disagree on versions. Modules come
 * in groups of ten above one core, so a larger reactor has more graphs, not larger ones.
 */
final class GeneratedReactor {
  private static final List<String> FRAMEWORKS =
      List.of(
          "org.apache.hadoop:hadoop-common:3.3.4",
          "org.apache.hadoop:hadoop-common:3.4.0",
          "org.apache.hadoop:hadoop-client:3.3.4",
          "org.apache.hadoop:hadoop-hdfs:3.3.4",
          "org.apache.hadoop:hadoop-azure:3.3.4",
          "org.apache.curator:curator-recipes:5.4.0",
          "org.apache.zookeeper:zookeeper:3.8.3");
  private static final List<String> LIBRARIES =
      List.of(
          "com.google.guava:guava:33.0.0-jre",
          "org.apache.avro:avro:1.11.3",
          "org.apache.kafka:kafka-clients:3.9.0",
          "org.apache.httpcomponents:httpclient:4.5.13",
          "io.netty:netty-codec-http:4.1.100.Final");
  private static final String MANAGED =
      dependency("com.fasterxml.jackson:jackson-bom:2.15.3", "<type>pom</type>" + scope("import"))
          + dependency("org.apache.commons:commons-compress:1.26.2", "")
          + dependency("org.slf4j:slf4j-api:1.7.36", "");
  private static final String SHADE =
      """
      <build><plugins><plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
        <executions><execution><goals><goal>shade</goal></goals>
          <configuration><artifactSet>%s</artifactSet></configuration>
        </execution></executions>
      </plugin></plugins></build>
      """;

  private GeneratedReactor() {}

  static Path write(Path root, int size) throws IOException {
    Random random = new Random(1);
    String modules =
        IntStream.range(0, size).mapToObj("<module>m%d</module>\n"::formatted).collect(joining());
    pom(
        root,
        """
        <groupId>benchmark</groupId><artifactId>root</artifactId><version>1</version>
        <packaging>pom</packaging>
        <modules>%s</modules>
        <dependencyManagement><dependencies>%s</dependencies></dependencyManagement>
        <dependencies>%s</dependencies>
        """
            .formatted(
                modules,
                MANAGED,
                dependency("org.junit.jupiter:junit-jupiter:5.9.1", scope("test"))));
    for (int i = 0; i < size; i++) {
      pom(
          root.resolve("m" + i),
          """
          <parent><groupId>benchmark</groupId><artifactId>root</artifactId><version>1</version></parent>
          <artifactId>m%d</artifactId>
          <dependencies>%s</dependencies>
          %s
          """
              .formatted(i, dependencies(i, random), bundling(i)));
    }
    return root;
  }

  private static String dependencies(int module, Random random) {
    int position = module % 10;
    int sibling = position == 0 ? 0 : module - 1 - random.nextInt(position);
    return module == 0
        ? dependency(LIBRARIES.get(0), "")
        : dependency("benchmark:m" + sibling + ":1", "")
            + dependency(FRAMEWORKS.get(random.nextInt(FRAMEWORKS.size())), "")
            + dependency(LIBRARIES.get(random.nextInt(LIBRARIES.size())), "")
            + dependency("org.apache.hadoop:hadoop-mapreduce-client-core:3.3.4", scope("test"));
  }

  /** Half of the modules bundle. */
  private static String bundling(int module) {
    return switch (module % 10) {
      case 5, 9 -> SHADE.formatted("");
      case 1, 3, 7 -> SHADE.formatted("<includes><include>*:commons-*</include></includes>");
      default -> "";
    };
  }

  private static String scope(String name) {
    return "<scope>" + name + "</scope>";
  }

  private static String dependency(String coordinates, String more) {
    String[] parts = coordinates.split(":");
    return "\n<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>"
        .formatted(parts[0], parts[1], parts[2], more);
  }

  private static void pom(Path directory, String body) throws IOException {
    Files.writeString(
        Files.createDirectories(directory).resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion>\n" + body + "</project>\n");
  }
}
