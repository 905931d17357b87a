package io.github.shadeoptional.common;

import org.jspecify.annotations.Nullable;

/** An artifact in one version. */
public final class Coordinates {
  public final ArtifactKey key;
  public final String version;

  public Coordinates(ArtifactKey key, String version) {
    this.key = key;
    this.version = version;
  }

  public static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  /** Names the POM, which all types and classifiers of this version share. */
  public String pomId() {
    return key.groupId + ':' + key.artifactId + ':' + version;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coordinates
        && key.equals(((Coordinates) other).key)
        && version.equals(((Coordinates) other).version);
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + version.hashCode();
  }

  @Override
  public String toString() {
    return key + ":" + version;
  }
}
