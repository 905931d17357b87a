package io.github.shadeoptional.report.json;

import static java.lang.String.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.inspection.JarFinding;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.rule.WarningKind;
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
          json.field("libraries", jar.libraries());
          json.strings("notRelocated", jar.notRelocated());
          json.objects("findings", jar.findings(), finding -> write(json, finding));
        });
  }

  private static void write(Json json, JarFinding finding) throws IOException {
    json.field("kind", Words.label(finding.kind()));
    json.field("severity", finding.isError() ? "error" : "warning");
    json.field("library", finding.library());
    json.location(finding.location());
    json.field("message", finding.message());
    json.strings("chain", finding.chain());
    json.field("remedy", finding.remedy());
    json.field("xml", finding.xml());
    json.strings("ignoreEntries", finding.patterns());
    json.field("dangling", finding.isDangling());
  }

  /** The names of POMs in it are relative to {@code root}. */
  public static List<InspectedJar> read(Path file, Path root) {
    try (JsonParser in = new JsonFactory().createParser(file.toFile())) {
      in.nextToken();
      return Lists.map(
          new Node(in).get("jars").items,
          jar ->
              InspectedJar.of(
                  jar.get("file").text,
                  Integer.parseInt(jar.get("libraries").text),
                  jar.texts("notRelocated"),
                  Lists.map(jar.get("findings").items, each -> finding(each, root))));
    } catch (IOException | IllegalArgumentException | UserMistakeException e) {
      throw new FileAccessException(
          format("%s cannot be read, so run check-jar again: %s", file, e.getMessage()), e);
    }
  }

  private static JarFinding finding(Node json, Path root) {
    String pom = json.get("file").text;
    File source = new File(root.toFile(), pom);
    return JarFinding.builder()
        .kind(WarningKind.named(json.get("kind").text))
        .isError(json.get("severity").text.equals("error"))
        .library(json.get("library").text)
        .location(
            new Location(
                pom,
                source.isFile() ? source.toPath().normalize() : null,
                Integer.parseInt(json.get("line").text),
                1))
        .message(json.get("message").text)
        .chain(json.texts("chain"))
        .remedy(json.get("remedy").text)
        .xml(json.get("xml").text)
        .patterns(json.texts("ignoreEntries"))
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

    List<String> texts(String name) {
      return Lists.map(get(name).items, each -> each.text);
    }
  }
}
