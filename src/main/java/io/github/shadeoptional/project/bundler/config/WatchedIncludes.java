package io.github.shadeoptional.project.bundler.config;

import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Picks the includes that deserve a warning if they select nothing: no idiom, and the user's own.
 */
public final class WatchedIncludes {
  private static final Pattern MEANS_NOTHING =
      Pattern.compile(
          "(?i)|(.*[:._-])?(none|nothing|null|dummy|unused|fake|empty|placeholder|force.?shading|non.?exist\\w*|not.?exist\\w*|does.?not.?exist|no.?such\\w*|no.?match|never)([:._-].*)?");

  private WatchedIncludes() {}

  public static List<ArtifactPattern> among(
      Configuration includes, Function<Configuration.Item, Predicate<Resolved>> matcher) {
    List<Configuration.Item> items = includes.items();
    List<Configuration> elements = includes.children();
    List<ArtifactPattern> watched = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Configuration.Item item = items.get(i);
      Configuration element = i < elements.size() ? elements.get(i) : includes;
      String text =
          item.text.isEmpty() && i < elements.size()
              ? Objects.toString(element.written(), "")
              : item.text;
      boolean isIdiom =
          !text.contains("${")
              && (isBase(item, items, includes.reader) || MEANS_NOTHING.matcher(text).matches());
      if (!isIdiom && element.isWrittenInProject()) {
        watched.add(new ArtifactPattern(text, item.location, matcher.apply(item)));
      }
    }
    return watched;
  }

  /** A parent's only include is there so that children start from nothing, not from everything. */
  private static boolean isBase(
      Configuration.Item item, List<Configuration.Item> all, ConfigurationReader reader) {
    return (reader.isOfParent || !item.location.inSameFileAs(reader.pom))
        && all.stream().filter(other -> other.location.inSameFileAs(item.location)).count() == 1;
  }
}
