package io.github.shadeoptional.model;

import java.util.Map;

/** A {@code <dependency>} as text, with property references left in. An absent part is empty. */
public final class Spelling {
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
}
