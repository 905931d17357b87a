package io.github.shadeoptional.notice;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One library that a file lists. */
public final class Entry {
  private static final Pattern VERSION = Pattern.compile("[vr]?\\d.*");

  /** Tells a version such as hadoop3-2.2.15 from a classifier such as linux-x86_64. */
  private static final Pattern NUMBERED = Pattern.compile("\\d\\.\\d|\\d{4}");

  /** As written: group, artifact, and perhaps type, classifier and version. */
  public final String text;

  public final int line;

  /** Where the text starts in the file. */
  final int start;

  /** What stands before it on its line; null for an entry inside a sentence. */
  final @Nullable String mark;

  private final String name;
  private final String classifier;
  final String version;

  Entry(String text, int line, int start, @Nullable String mark) {
    this.text = text;
    this.line = line;
    this.start = start;
    this.mark = mark;
    List<String> parts = asList(text.split(":", -1));
    name = parts.get(0) + ':' + parts.get(1);
    List<String> rest =
        Lists.filter(
            parts.subList(2, parts.size()),
            each -> !each.matches("(test-)?jar|zip|bundle|compile|runtime"));
    String last = rest.isEmpty() ? "" : rest.get(rest.size() - 1);
    // Gradle puts the classifier last.
    version =
        Lists.first(rest, each -> VERSION.matcher(each).matches())
            .orElse(rest.size() > 1 || NUMBERED.matcher(last).find() ? last : "");
    classifier = Lists.first(rest, each -> !each.equals(version)).orElse("");
  }

  /** The form in which a library is listed. */
  public static String of(Coordinates library) {
    return withoutVersion(library) + ':' + library.version();
  }

  static String withoutVersion(Coordinates library) {
    ArtifactKey key = library.key();
    return key.groupId
        + ':'
        + key.artifactId
        + (key.classifier.isEmpty() ? "" : ':' + key.classifier);
  }

  /** Whether it names the library, in whatever version. */
  boolean names(Coordinates library) {
    return withoutVersion(library).equals(classifier.isEmpty() ? name : name + ':' + classifier);
  }

  boolean lists(Coordinates library) {
    return text.equals(of(library))
        || text.equals(withoutVersion(library))
        || (names(library) && (version.isEmpty() || version.equals(library.version())));
  }

  /** Equal for entries that list the same. */
  String identity() {
    return name + ':' + classifier + ':' + version;
  }

  /** Empty for an entry without a version. */
  Optional<Coordinates> pom() {
    return Optional.of(
            Coordinates.of(
                ArtifactKey.jar(name.split(":", -1)[0], name.split(":", -1)[1]), version))
        .filter(unused -> !version.isEmpty());
  }

  @Override
  public String toString() {
    return text + " (line " + line + ")";
  }
}
