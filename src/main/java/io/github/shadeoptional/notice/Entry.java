package io.github.shadeoptional.notice;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import java.util.List;
import java.util.Optional;

/** One library that a file lists: by its coordinates, or by the name of its jar. */
public final class Entry {
  /** How it is written. */
  enum Form {
    /** Coordinates, at the start of a line or in a sentence that says what is bundled. */
    COORDINATES,
    /** Coordinates after other text in an item, as in THIRD-PARTY.txt. */
    LATER_COORDINATES,
    FILE_NAME,
    /** A file name without its extension that may as well be a licence, such as Python-2.0. */
    PERHAPS_FILE_NAME
  }

  /** As written, with a version that follows it. */
  public final String text;

  public final int line;

  final Form form;

  /** Where the text starts in the file. */
  final int start;

  /** {@code group:artifact}, or the name of the jar without its extension. */
  final String name;

  final String classifier;

  /** Empty for a file name, whose version shows only once the library is known. */
  final String version;

  /** Numbers on its line of which any may be its version. */
  final List<String> perhapsVersions;

  Entry(
      Form form,
      String text,
      int line,
      int start,
      List<String> parts,
      List<String> perhapsVersions) {
    this.form = form;
    this.text = text;
    this.line = line;
    this.start = start;
    this.perhapsVersions = perhapsVersions;
    name = parts.get(0);
    classifier = parts.get(1);
    version = parts.get(2);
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

  boolean isFileName() {
    return form == Form.FILE_NAME || form == Form.PERHAPS_FILE_NAME;
  }

  /** What stays when the version changes. */
  String subject() {
    if (isFileName()) {
      return name.replaceFirst("-[vr]?\\d[^-]*(?![\\w.]*-[a-z]+-\\d).*", "");
    }
    return classifier.isEmpty() ? name : name + ':' + classifier;
  }

  /** Empty unless it has coordinates with a version. */
  Optional<Coordinates> pom() {
    if (!version.matches("[\\w.+-]+")) {
      return Optional.empty();
    }
    String[] parts = name.split(":", -1);
    return Optional.of(Coordinates.of(ArtifactKey.jar(parts[0], parts[1]), version));
  }

  @Override
  public String toString() {
    return text + " (line " + line + ")";
  }
}
