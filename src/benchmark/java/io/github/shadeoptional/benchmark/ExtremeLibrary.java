package io.github.shadeoptional.benchmark;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A library of an extreme shape, and a module that bundles and relocates it. */
enum ExtremeLibrary {
  /** Classes that call each other in short chains. */
  MANY(400_000),
  /** Each class has a second version under META-INF/versions. */
  VERSIONED(40_000),
  /** Each class calls the next. */
  CHAIN(200_000);

  static final String GROUP = "shade-optional-benchmark";

  final int mostClasses;

  ExtremeLibrary(int mostClasses) {
    this.mostClasses = mostClasses;
  }

  /** The library goes into the local repository, and the module into the folder. */
  Path write(int classes, Path repository, Path folder) throws IOException {
    String name = name().toLowerCase(Locale.ROOT);
    String coordinates =
        "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
            .formatted(GROUP, name, classes);
    Path home = Files.createDirectories(repository.resolve(GROUP + '/' + name + '/' + classes));
    Files.writeString(
        home.resolve(name + '-' + classes + ".pom"),
        "<project><modelVersion>4.0.0</modelVersion>" + coordinates + "</project>");
    writeJar(classes, home.resolve(name + '-' + classes + ".jar"));
    Files.writeString(
        Files.createDirectories(folder).resolve("pom.xml"),
        """
  <project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>benchmark</groupId><artifactId>fat</artifactId><version>1</version>
    <dependencies><dependency>%s</dependency></dependencies>
    <build><plugins><plugin>
      <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
      <executions><execution><goals><goal>shade</goal></goals></execution></executions>
      <configuration>
        <relocations><relocation><pattern>lib.</pattern></relocation></relocations>
        <filters><filter><artifact>*:*</artifact><excludes><exclude>**/Last.class</exclude></excludes></filter></filters>
      </configuration>
    </plugin></plugins></build>
  </project>
  """
            .formatted(coordinates));
    return folder;
  }

  private void writeJar(int classes, Path file) throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write("Multi-Release: true\n".getBytes(StandardCharsets.UTF_8));
      for (int i = 0; i <= classes; i++) {
        boolean endsChain = i + 1 >= classes || (this != CHAIN && i % 10 == 9);
        String name = i == classes ? "lib/Last" : nameOf(i);
        for (String folder :
            this == VERSIONED ? List.of("", "META-INF/versions/9/") : List.of("")) {
          jar.putNextEntry(new ZipEntry(folder + name + ".class"));
          jar.write(
              classFile(name, endsChain ? "lib/Last" : nameOf(i + 1), this != CHAIN || i == 0));
        }
      }
    }
  }

  private static String nameOf(int index) {
    return "lib/p" + index / 500 + "/C" + index;
  }

  /** A class whose one method, run, calls that of the next. Only a public method is a root. */
  private static byte[] classFile(String name, String next, boolean isRoot) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeShorts(out, 0xCAFE, 0xBABE, 0, 52, 12);
    for (String text : List.of(name, "java/lang/Object", next, "run", "()V", "Code")) {
      out.writeByte(1);
      out.writeUTF(text);
    }
    for (int text = 1; text <= 3; text++) {
      out.writeByte(7);
      out.writeShort(text);
    }
    // The constants 10 and 11: the name and type of run, and the call.
    out.writeByte(12);
    writeShorts(out, 4, 5);
    out.writeByte(10);
    writeShorts(out, 9, 10);
    writeShorts(out, 0x21, 7, 8, 0, 0, 1, isRoot ? 0x09 : 0x08, 4, 5, 1, 6, 0, 16, 0, 0, 0, 4);
    out.write(new byte[] {(byte) 0xB8, 0, 11, (byte) 0xB1});
    writeShorts(out, 0, 0, 0);
    return bytes.toByteArray();
  }

  private static void writeShorts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeShort(value);
    }
  }
}
