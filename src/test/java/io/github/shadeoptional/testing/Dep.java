package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A dependency in the tests' shorthand, such as {@code a:2? runtime -b type=test-jar}: the name, a
 * version (1 if left out, none if {@code _}), {@code ?} for optional, a scope and exclusions.
 */
public record Dep(
    String name,
    String version,
    boolean optional,
    String scope,
    List<String> exclusions,
    String type,
    String classifier) {
  public static Dep parse(String text) {
    List<String> words = List.of(text.trim().split(" +"));
    String[] head = words.get(0).replace("?", "").split(":");
    String scope = "";
    String type = "";
    String classifier = "";
    List<String> exclusions = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith("-")) {
        exclusions.add(word.substring(1));
      } else if (word.startsWith("type=")) {
        type = word.substring(5);
      } else if (word.startsWith("classifier=")) {
        classifier = word.substring(11);
      } else {
        scope = word;
      }
    }
    return new Dep(
        head[0],
        head.length > 1 ? head[1] : "1",
        words.get(0).endsWith("?"),
        scope,
        exclusions,
        type,
        classifier);
  }

  public String id() {
    return name + ":" + version;
  }

  public String effectiveScope() {
    return scope.isEmpty() ? "compile" : scope;
  }

  /** One line, with {@code @g} for the group. */
  public String xml() {
    String excluded =
        exclusions.stream()
            .map(each -> tag("exclusion", tag("groupId", "@g") + tag("artifactId", each)))
            .collect(joining());
    return tag(
        "dependency",
        tag("groupId", "@g")
            + tag("artifactId", name)
            + tag("version", version.equals("_") ? "" : version)
            + tag("type", type)
            + tag("classifier", classifier)
            + tag("scope", scope)
            + tag("exclusions", excluded)
            + tag("optional", optional ? "true" : ""));
  }

  /** A {@code <dependencies>} element, or nothing. */
  public static String xml(String... dependencies) {
    String lines = Stream.of(dependencies).map(each -> "\n" + parse(each).xml()).collect(joining());
    return lines.isEmpty() ? "" : tag("dependencies", lines + "\n") + "\n";
  }

  /** An element, or nothing if there is no content. */
  public static String tag(String name, String content) {
    return content.isEmpty() ? "" : "<" + name + ">" + content + "</" + name + ">";
  }
}
