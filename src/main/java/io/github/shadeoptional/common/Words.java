package io.github.shadeoptional.common;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableMap;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Small pieces of English that many messages share. */
public final class Words {
  private Words() {}

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  public static String count(long count, String noun) {
    return count(count, noun, noun + 's');
  }

  public static String dependencies(long count) {
    return count(count, "dependency", "dependencies");
  }

  /** The first few items, then how many were left out. */
  public static String firstOf(Collection<?> items, int limit) {
    // "and 1 more" is no shorter than the item.
    int shown = items.size() == limit + 1 ? items.size() : limit;
    String first = items.stream().limit(shown).map(String::valueOf).collect(joining(", "));
    return items.size() > shown ? first + " and " + (items.size() - shown) + " more" : first;
  }

  /** A constant's name as the JSON formats spell it. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Text from a POM must not start a line of its own, which a CI server could take for a command.
   */
  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }

  /** The words of a text, for long lists of names. */
  public static List<String> in(String text) {
    return asList(text.split(" ", -1));
  }

  /** From the first word of each row to the others. */
  public static Map<String, List<String>> table(String... rows) {
    return unmodifiableMap(
        Stream.of(rows)
            .map(Words::in)
            .collect(toMap(row -> row.get(0), row -> row.subList(1, row.size()))));
  }

  /** A name from bytecode, as it is written in Java. */
  public static String javaName(String className) {
    return className.replace('/', '.');
  }

  public static String escapeXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public static String size(long bytes) {
    return bytes < 100_000
        ? (bytes + 999) / 1000 + " kB"
        : format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }
}
