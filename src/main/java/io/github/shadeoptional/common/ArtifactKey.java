package io.github.shadeoptional.common;

import org.jspecify.annotations.Nullable;

/**
 * An artifact in any version. Two keys are equal when they name the same file, as in Maven's
 * resolver: type {@code test-jar} equals type {@code jar} with classifier {@code tests}.
 */
public final class ArtifactKey implements Comparable<ArtifactKey> {
  public final String groupId;
  public final String artifactId;
  public final String type;
  public final String classifier;
  public final String extension;
  private final String identity;
  private final boolean isClassifierWritten;

  public ArtifactKey(
      String groupId, String artifactId, String type, String classifier, String extension) {
    this(groupId, artifactId, type, classifier, extension, false);
  }

  private ArtifactKey(
      String groupId,
      String artifactId,
      String type,
      String classifier,
      String extension,
      boolean isClassifierWritten) {
    this.isClassifierWritten = isClassifierWritten;
    this.groupId = groupId;
    this.artifactId = artifactId;
    this.type = type;
    this.classifier = classifier;
    this.extension = extension;
    this.identity = groupId + ' ' + artifactId + ' ' + classifier + ' ' + extension;
  }

  public static ArtifactKey jar(String groupId, String artifactId) {
    return new ArtifactKey(groupId, artifactId, "jar", "", "jar");
  }

  /** The same key, as a declaration has it that spells out its classifier. */
  public ArtifactKey withClassifierWritten() {
    return new ArtifactKey(groupId, artifactId, type, classifier, extension, true);
  }

  /** Whether a declaration leaves the classifier to the type. */
  public boolean isClassifierImplied() {
    return !isClassifierWritten
        && Words.in("test-jar:tests ejb-client:client java-source:sources javadoc:javadoc")
            .contains(type + ':' + classifier);
  }

  /** As {@code groupId:artifactId}. */
  public String withoutType() {
    return groupId + ':' + artifactId;
  }

  public boolean isTestJar() {
    return classifier.equals("tests");
  }

  public boolean isPom() {
    return type.equals("pom");
  }

  @Override
  public int compareTo(ArtifactKey other) {
    return identity.compareTo(other.identity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArtifactKey && identity.equals(((ArtifactKey) other).identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    String name = groupId + ':' + artifactId;
    if (!classifier.isEmpty()) {
      return name + ':' + type + ':' + classifier;
    }
    return extension.equals("jar") ? name : name + ':' + type;
  }
}
