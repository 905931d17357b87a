package io.github.shadeoptional.project.reactor;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;

/** One {@code <exclusion>}; either part may be {@code *}. */
@AutoValue
public abstract class Exclusion {
  public abstract String groupId();

  public abstract String artifactId();

  public static Exclusion of(String groupId, String artifactId) {
    return new AutoValue_Exclusion(groupId, artifactId);
  }

  public boolean excludes(ArtifactKey key) {
    return (artifactId().equals(key.artifactId) || artifactId().equals("*"))
        && (groupId().equals(key.groupId) || groupId().equals("*"));
  }

  @Override
  public final String toString() {
    return groupId() + ':' + artifactId();
  }
}
