package io.github.shadeoptional.report.json;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The format of {@code target/shade-optional-jars.json}, which {@code report} reads again. */
public final class JarsJson {
  public static final String FILE = "shade-optional-jars.json";

  private JarsJson() {}

  public static String of(ReactorModule module, List<InspectedJar> jars) {
    return Json.document(
        json -> {
          json.field("formatVersion", ModuleJson.FORMAT_VERSION);
          json.field("module", module.id());
          write(json, jars);
        });
  }

  static void write(Json json, List<InspectedJar> jars) throws IOException {
    json.objects(
        "jars",
        jars,
        jar -> {
          json.field("file", jar.file());
          json.field("main", jar.isMain());
          json.field("libraries", jar.libraries());
          json.strings("notRelocated", jar.notRelocated());
          json.field("judgedBy", jar.judgedBy());
          json.field("ignored", jar.ignored());
          json.strings("usedIgnores", jar.usedIgnores());
          json.objects("findings", jar.findings(), finding -> write(json, finding));
          json.objects("parts", jar.parts(), part -> write(json, part));
        });
  }

  private static void write(Json json, Part part) throws IOException {
    if (part.library().isPresent()) {
      Coordinates library = part.library().get();
      json.field("groupId", library.key().groupId);
      json.field("artifactId", library.key().artifactId);
      json.field("classifier", library.key().classifier);
      json.field("version", library.version());
    }
    json.field("bytes", part.bytes());
    json.field("classes", part.classes());
    json.field("relocatedClasses", part.relocatedClasses());
    json.field("reachedClasses", part.reachedClasses());
    json.field("unreachedBytes", part.unreachedBytes());
  }

  static void write(Json json, Finding finding) throws IOException {
    json.field("kind", Words.label(finding.kind()));
    json.field("severity", finding.severity());
    json.field("library", finding.library());
    json.location(finding.location());
    json.field("message", finding.message());
    json.strings("chain", finding.chain());
    json.field("remedy", finding.remedy().sentence());
    json.field("xml", finding.remedy().xml());
    json.strings("ignoreEntries", finding.patterns());
    json.field("dangling", finding.isDangling());
    json.field("id", finding.id());
    json.field("jar", finding.jar());
    json.field("subject", finding.subject());
    json.strings("libraries", finding.libraries());
    json.strings("names", finding.names());
    json.field("fixedBy", finding.remedy().goal());
    json.field("accepted", finding.isAccepted());
  }

  /** The names of POMs in it are relative to {@code root}. */
  public static List<InspectedJar> read(Path file, Path root) {
    try (JsonParser in = new JsonFactory().createParser(file.toFile())) {
      in.nextToken();
      Node document = new Node(in);
      String module = document.get("module").text.replaceFirst(":[^:]*$", "");
      return Lists.map(document.get("jars").items, jar -> jar(jar, module, root));
    } catch (IOException | IllegalArgumentException | UserMistakeException e) {
      throw new FileAccessException(
          format("%s cannot be read, so run check-jar again: %s", file, e.getMessage()), e);
    }
  }

  private static InspectedJar jar(Node json, String module, Path root) {
    return InspectedJar.of(json.get("file").text)
        .isMain(Boolean.parseBoolean(json.textOr("main", "true")))
        .libraries(json.number("libraries"))
        .notRelocated(json.texts("notRelocated"))
        .findings(Lists.map(json.get("findings").items, each -> finding(each, module, root)))
        .judgedBy(json.textOr("judgedBy", "check-jar"))
        .ignored(Integer.parseInt(json.textOr("ignored", "0")))
        .usedIgnores(json.textsOr("usedIgnores", emptyList()))
        .parts(
            json.fields.containsKey("parts")
                ? Lists.map(json.get("parts").items, JarsJson::part)
                : emptyList())
        .build();
  }

  private static Part part(Node json) {
    Optional<Coordinates> library = Optional.empty();
    if (json.fields.containsKey("groupId")) {
      library =
          Optional.of(
              Coordinates.of(
                  new ArtifactKey(
                      json.get("groupId").text,
                      json.get("artifactId").text,
                      "jar",
                      json.get("classifier").text,
                      "jar"),
                  json.get("version").text));
    }
    return Part.of(
        library,
        Long.parseLong(json.get("bytes").text),
        json.number("classes"),
        json.number("relocatedClasses"),
        json.number("reachedClasses"),
        Long.parseLong(json.get("unreachedBytes").text));
  }

  /** Release 0.4.0 wrote only the fields up to "dangling". */
  private static Finding finding(Node json, String module, Path root) {
    String pom = json.get("file").text;
    File source = new File(root.toFile(), pom);
    Location location =
        new Location(
            pom,
            source.isFile() ? source.toPath().normalize() : null,
            Integer.parseInt(json.get("line").text),
            1);
    List<String> library =
        Lists.filter(singleton(json.get("library").text), each -> !each.isEmpty());
    List<String> patterns = json.texts("ignoreEntries");
    List<String> steps = Remedy.choice(json.get("remedy").text).steps();
    return Finding.of(
            FindingKind.named(json.get("kind").text),
            json.textOr("subject", String.join(",", patterns)),
            location,
            json.get("message").text)
        .isError(json.get("severity").text.equals("error"))
        .module(module)
        .jar(json.textOr("jar", ""))
        .libraries(json.textsOr("libraries", library))
        .names(json.textsOr("names", emptyList()))
        .chain(json.texts("chain"))
        .remedy(Remedy.of(steps, json.textOr("fixedBy", ""), json.get("xml").text))
        .isAccepted(Boolean.parseBoolean(json.textOr("accepted", "false")))
        .patterns(patterns)
        .isDangling(Boolean.parseBoolean(json.get("dangling").text))
        .build();
  }

  /** The value at which a parser stands. */
  private static final class Node {
    final String text;
    final List<Node> items = new ArrayList<>();
    private final Map<String, Node> fields = new HashMap<>();

    Node(JsonParser in) throws IOException {
      text = String.valueOf(in.getText());
      if (in.isExpectedStartArrayToken()) {
        while (in.nextToken() != JsonToken.END_ARRAY) {
          items.add(new Node(in));
        }
      } else if (in.isExpectedStartObjectToken()) {
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
          in.nextToken();
          fields.put(name, new Node(in));
        }
      }
    }

    Node get(String name) {
      return Optional.ofNullable(fields.get(name))
          .orElseThrow(() -> new IllegalArgumentException("it lacks the field " + name));
    }

    int number(String name) {
      return Integer.parseInt(get(name).text);
    }

    String textOr(String name, String fallback) {
      return fields.containsKey(name) ? get(name).text : fallback;
    }

    List<String> textsOr(String name, List<String> fallback) {
      return fields.containsKey(name) ? texts(name) : fallback;
    }

    List<String> texts(String name) {
      return Lists.map(get(name).items, each -> each.text);
    }
  }
}
