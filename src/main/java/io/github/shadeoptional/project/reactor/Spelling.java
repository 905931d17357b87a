package io.github.shadeoptional.project.reactor;

import com.google.auto.value.AutoValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code <dependency>} as text, with property references left in. An absent part is empty. */
@AutoValue
public abstract class Spelling {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");

  public abstract String groupId();

  public abstract String artifactId();

  public abstract String version();

  public abstract String classifier();

  public abstract String scope();

  /** The properties that the POM has to define for this text, with their values. */
  public abstract Map<String, String> properties();

  public static Spelling of(
      String groupId,
      String artifactId,
      String version,
      String classifier,
      String scope,
      Map<String, String> properties) {
    return new AutoValue_Spelling(groupId, artifactId, version, classifier, scope, properties);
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
