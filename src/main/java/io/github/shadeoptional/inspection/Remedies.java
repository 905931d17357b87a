package io.github.shadeoptional.inspection;

import static java.lang.String.format;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.usage.ClassNames;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The XML for maven-shade-plugin that mends a fault. */
final class Remedies {
  static final String SERVICES =
      "<transformer implementation=\"org.apache.maven.plugins.shade.resource.ServicesResourceTransformer\"/>";
  static final String MULTI_RELEASE =
      "<transformer implementation=\"org.apache.maven.plugins.shade.resource.ManifestResourceTransformer\"><manifestEntries><Multi-Release>true</Multi-Release></manifestEntries></transformer>";

  static final String UNFILTER =
      "take them out of that filter's excludes, or add them to its includes";

  /** Stands for includes of the entries at fault, which are known only once all are found. */
  static final String THE_ENTRIES = "<include/>";

  private Remedies() {}

  static String includes(List<String> patterns) {
    return String.join("", Lists.map(patterns, each -> tag("include", each)));
  }

  private static String tag(String name, String text) {
    return format("<%s>%s</%1$s>", name, Words.escapeXml(text));
  }

  private static String artifact(@Nullable ClassPathEntry part) {
    return part == null || part.library == null
        ? "*:*"
        : part.library.key().groupId + ':' + part.library.key().artifactId;
  }

  static String include(ClassPathEntry library) {
    return tag("include", artifact(library));
  }

  /** {@code verb} is include or exclude. */
  static String filter(@Nullable ClassPathEntry part, String verb, String... patterns) {
    return format(
        "<filter>%s<%ss>%s</%2$ss></filter>",
        tag("artifact", artifact(part)),
        verb,
        Stream.of(patterns).map(each -> tag(verb, each)).collect(joining()));
  }

  static String notRelocating(String className) {
    return "<excludes>"
        + tag("exclude", Words.javaName(ClassNames.packageOf(className)) + '*')
        + "</excludes>";
  }

  static String relocation(String from, String to) {
    return "<relocation>" + tag("pattern", from) + tag("shadedPattern", to) + "</relocation>";
  }
}
