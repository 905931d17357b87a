package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What the check and the real build left in a module's directory. */
public record BuiltModule(Path directory) {
  public Path jsonFile() {
    return directory.resolve("target/shade-optional.json");
  }

  /**
   * The check writes no file where nothing is bundled. A misspelt module must not pass for that.
   */
  public JsonNode json() throws IOException {
    assertThat(directory.resolve("pom.xml")).exists();
    return new ObjectMapper()
        .readTree(Files.exists(jsonFile()) ? Files.readString(jsonFile()) : "{\"bundled\":[]}");
  }

  /** Without what depends on the jars that are at hand: the warnings, and what is relocated. */
  public JsonNode findings() throws IOException {
    JsonNode json = json();
    json.get("bundled").forEach(entry -> ((ObjectNode) entry).remove("relocated"));
    return ((ObjectNode) json).without("warnings");
  }

  /** By artifactId, with the classifier after a hyphen. */
  public Map<String, String> verdicts() throws IOException {
    Map<String, String> verdicts = new TreeMap<>();
    json()
        .get("bundled")
        .forEach(
            entry ->
                assertThat(verdicts.put(name(entry), entry.get("verdict").asText()))
                    .as("%s is listed once", entry)
                    .isNull());
    return verdicts;
  }

  /** As {@code name:version}. */
  public Set<String> predictedContents() throws IOException {
    Set<String> contents = new TreeSet<>();
    json()
        .get("bundled")
        .forEach(entry -> contents.add(name(entry) + ":" + entry.get("version").asText()));
    return contents;
  }

  private static String name(JsonNode entry) {
    String classifier = entry.get("classifier").asText();
    return entry.get("artifactId").asText() + (classifier.isEmpty() ? "" : "-" + classifier);
  }

  public String name() {
    return directory.getFileName().toString();
  }

  /** The other libraries and modules whose classes are in the main jar, as {@code name:version}. */
  public Set<String> jarContents() throws IOException {
    return jarContents(name() + "-1.jar");
  }

  public Set<String> jarContents(String jar) throws IOException {
    Set<String> contents = new TreeSet<>();
    for (String entry : classes(jar)) {
      Matcher marker = MockClasses.MARKER.matcher(entry);
      if (marker.find() && (entry.startsWith("mock/") || entry.startsWith("shaded/"))) {
        contents.add(marker.group(1).replace('_', '-') + ":" + marker.group(2).replace('_', '.'));
      }
    }
    contents.remove(name() + ":1");
    return contents;
  }

  public Set<String> classes(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(directory.resolve("target").resolve(jar).toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(entry -> entry.matches(".*\\.(class|marker)"))
          .collect(toCollection(TreeSet::new));
    }
  }

  /**
   * What Maven resolved, from name to {@code version:scope}; see {@link Pom#listingDependencies}.
   */
  public Map<String, String> resolved() throws IOException {
    Map<String, String> resolved = new TreeMap<>();
    Matcher line =
        Pattern.compile(":([\\w-]+):(?:test-)?jar:(?:([a-z]+):)?([\\d.]+:\\w+)")
            .matcher(Files.readString(directory.resolve("target/resolved.txt")));
    while (line.find()) {
      resolved.put(
          line.group(1) + (line.group(2) == null ? "" : "-" + line.group(2)), line.group(3));
    }
    assertThat(resolved)
        .as("all entries are understood")
        .hasSize(
            Files.readString(directory.resolve("target/resolved.txt")).split("[:-]jar:", -1).length
                - 1);
    return resolved;
  }

  /** The modules and libraries whose code the module's test has run. Reading it removes it. */
  public List<String> trace() throws IOException {
    List<String> trace = Files.readAllLines(directory.resolve("trace.txt"));
    Files.delete(directory.resolve("trace.txt"));
    return trace;
  }

  public String pom() throws IOException {
    return Files.readString(directory.resolve("pom.xml"));
  }

  /** What check-jar has written. */
  public JsonNode jars() throws IOException {
    return new ObjectMapper()
        .readTree(directory.resolve("target/shade-optional-jars.json").toFile());
  }
}
