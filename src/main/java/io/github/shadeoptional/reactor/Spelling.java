package io.github.shadeoptional.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code <dependency>} as text, with property references left in. An absent part is empty. */
public final class Spelling {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
  public final String groupId;
  public final String artifactId;
  public final String version;
  public final String classifier;
  public final String scope;

  /** The properties that the POM has to define for this text, with their values. */
  public final Map<String, String> properties;

  public Spelling(
      String groupId,
      String artifactId,
      String version,
      String classifier,
      String scope,
      Map<String, String> properties) {
    this.groupId = groupId;
    this.artifactId = artifactId;
    this.version = version;
    this.classifier = classifier;
    this.scope = scope;
    this.properties = properties;
  }

  /** The properties that a text names. */
  public static List<String> references(@Nullable String text) {
    List<String> names = new ArrayList<>();
    for (Matcher reference = REFERENCE.matcher(Objects.toString(text, "")); reference.find(); ) {
      names.add(reference.group(1));
    }
    return names;
  }
}
