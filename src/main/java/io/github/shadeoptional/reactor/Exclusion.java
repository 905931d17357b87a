package io.github.shadeoptional.reactor;

import io.github.shadeoptional.common.ArtifactKey;
import org.jspecify.annotations.Nullable;

/** One {@code <exclusion>}; either part may be {@code *}. */
public final class Exclusion {
  public final String groupId;
  public final String artifactId;

  public Exclusion(String groupId, String artifactId) {
    this.groupId = groupId;
    this.artifactId = artifactId;
  }

  public boolean excludes(ArtifactKey key) {
    return (artifactId.equals(key.artifactId) || artifactId.equals("*"))
        && (groupId.equals(key.groupId) || groupId.equals("*"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exclusion
        && groupId.equals(((Exclusion) other).groupId)
        && artifactId.equals(((Exclusion) other).artifactId);
  }

  @Override
  public int hashCode() {
    return 31 * groupId.hashCode() + artifactId.hashCode();
  }

  @Override
  public String toString() {
    return groupId + ':' + artifactId;
  }
}
