package io.github.shadeoptional.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven repository in a directory, with made-up libraries. */
public final class MockRepository {
  private final Path directory;
  private final String group;
  private final Map<String, Set<String>> versions = new HashMap<>();

  public MockRepository(Path directory, String group) {
    this.directory = directory;
    this.group = group;
  }

  /** Both arguments are in the shorthand of {@link Dep}. */
  public MockRepository library(String library, String... dependencies) {
    return pom(library, Dep.xml(dependencies))
        .jar(
            library,
            Stream.of(dependencies)
                .map(Dep::parse)
                .filter(each -> !each.scope().equals("test"))
                .map(Dep::name)
                .toArray(String[]::new));
  }

  public MockRepository pom(String library, String body) {
    Dep it = Dep.parse(library);
    String xml =
        "<project><modelVersion>4.0.0</modelVersion><groupId>@g</groupId><artifactId>%s</artifactId><version>%s</version>\n%s</project>"
            .formatted(it.name(), it.version(), body);
    publish(file(it, ".pom"), xml.replace("@g", group).getBytes(UTF_8));
    Set<String> known = versions.computeIfAbsent(it.name(), unused -> new TreeSet<>());
    known.add(it.version());
    String listed = known.stream().map(version -> Dep.tag("version", version)).collect(joining());
    publish(
        file(it, "").getParent().resolveSibling("maven-metadata.xml"),
        Dep.tag("metadata", Dep.tag("versioning", Dep.tag("versions", listed))).getBytes(UTF_8));
    return this;
  }

  /** Its code calls the used libraries. */
  public MockRepository jar(String library, String... used) {
    return jar(library, Map.of(), used);
  }

  /** With more entries, by their path. */
  public MockRepository jar(String library, Map<String, String> more, String... used) {
    Dep it = Dep.parse(library);
    String suffix = it.classifier().isEmpty() ? "" : "-" + it.classifier();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry :
          MockClasses.of(it.name() + suffix, it.version(), List.of(used)).entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
      for (Map.Entry<String, String> entry : more.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    publish(file(it, suffix + ".jar"), bytes.toByteArray());
    return this;
  }

  private Path file(Dep it, String suffix) {
    return directory.resolve(
        String.join(
            "/",
            group.replace('.', '/'),
            it.name(),
            it.version(),
            it.name() + "-" + it.version() + suffix));
  }

  private static void publish(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
      byte[] checksum = MessageDigest.getInstance("SHA-1").digest(content);
      Files.writeString(Path.of(file + ".sha1"), HexFormat.of().formatHex(checksum));
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public MockRepository jar(String library, byte[] content) {
    publish(file(Dep.parse(library), ".jar"), content);
    return this;
  }

  public Path jarOf(String library) {
    return file(Dep.parse(library), ".jar");
  }
}
