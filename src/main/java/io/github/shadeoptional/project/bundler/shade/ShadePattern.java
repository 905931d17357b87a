package io.github.shadeoptional.project.bundler.shade;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;

/** The pattern syntax of maven-shade-plugin, which {@code ignores} shares. */
public final class ShadePattern implements Predicate<ArtifactKey> {
  private final String groupId;
  private final String artifactId;
  private final String type;
  private final String classifier;

  /** Accepts what shade accepts: parts after the fourth are dropped. */
  ShadePattern(String text) {
    List<String> parts = new ArrayList<>(asList(text.split(":", -1)));
    if (parts.size() == 3) {
      parts.add(2, "*");
    }
    while (parts.size() < 4) {
      parts.add("*");
    }
    groupId = parts.get(0);
    artifactId = parts.get(1);
    type = parts.get(2);
    classifier = parts.get(3);
  }

  /** For our own parameter, where a pattern that can match nothing is an error. */
  public static ArtifactPattern ofIgnore(Configuration.Item written) {
    return of(checked(written, "ignores"));
  }

  /** For another parameter that is written as ignores is. */
  public static ShadePattern ofParameter(Configuration.Item written, String parameter) {
    return new ShadePattern(checked(written, parameter).text);
  }

  private static Configuration.Item checked(Configuration.Item written, String parameter) {
    String text = written.text.trim();
    if (!text.matches("[\\w.*?+-]+(:[\\w.*?+-]+(:[\\w.*?+-]+)?(:[\\w.*?+-]*)?)?")) {
      throw new UserMistakeException(
          format(
              "%s  %s: '%s' is not a pattern. Allowed are group, group:artifact, group:artifact:classifier and group:artifact:type:classifier, with * and ?.",
              written.location, parameter, text));
    }
    return new Configuration.Item(text, written.location);
  }

  static ArtifactPattern of(Configuration.Item written) {
    ShadePattern pattern = new ShadePattern(written.text);
    return new ArtifactPattern(
        written.text, written.location, dependency -> pattern.test(dependency.key()));
  }

  @Override
  public boolean test(ArtifactKey key) {
    return SelectorUtils.match(groupId, key.groupId)
        && SelectorUtils.match(artifactId, key.artifactId)
        && SelectorUtils.match(type, key.type)
        && SelectorUtils.match(classifier, key.classifier);
  }
}
