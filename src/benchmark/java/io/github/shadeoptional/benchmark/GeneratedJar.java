package io.github.shadeoptional.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A module that bundles and relocates one large library, in a JVM with a heap of 512 MB. */
enum GeneratedJar {
  LARGE("org.apache.hadoop:hadoop-client-runtime:3.3.6", "org.apache.hadoop.shaded"),
  TENFOLD("com.amazonaws:aws-java-sdk-bundle:1.12.367", "com.amazonaws");

  private final String[] library;
  private final String relocated;

  GeneratedJar(String library, String relocated) {
    this.library = library.split(":");
    this.relocated = relocated;
  }

  Path write(Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(".mvn")).resolve("jvm.config"), "-Xmx512m");
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>benchmark</groupId><artifactId>fat</artifactId><version>1</version>
          <dependencies><dependency>
            <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
          </dependency></dependencies>
          <build><plugins><plugin>
            <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
            <executions><execution><goals><goal>shade</goal></goals></execution></executions>
            <configuration>
              <artifactSet><includes><include>*:%2$s</include></includes></artifactSet>
              <promoteTransitiveDependencies>true</promoteTransitiveDependencies>
              <relocations><relocation><pattern>%4$s</pattern></relocation></relocations>
            </configuration>
          </plugin></plugins></build>
        </project>
        """
            .formatted(library[0], library[1], library[2], relocated));
    return folder;
  }
}
