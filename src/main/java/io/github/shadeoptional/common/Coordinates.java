package io.github.shadeoptional.common;

import com.google.auto.value.AutoValue;

/** An artifact in one version. */
@AutoValue
public abstract class Coordinates {
  public abstract ArtifactKey key();

  public abstract String version();

  public static Coordinates of(ArtifactKey key, String version) {
    return new AutoValue_Coordinates(key, version);
  }

  public static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  /** Names the POM, which all types and classifiers of this version share. */
  public String pomId() {
    return key().groupId + ':' + key().artifactId + ':' + version();
  }

  @Override
  public final String toString() {
    return key() + ":" + version();
  }
}
