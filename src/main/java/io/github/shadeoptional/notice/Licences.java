package io.github.shadeoptional.notice;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The licences that one POM declares. They are compared as they are written, never detected. */
public final class Licences {
  private static final List<String> FILLERS = Words.in("the license licence software version v");

  private final List<String> names = new ArrayList<>();
  private final List<String> urls = new ArrayList<>();

  public Licences with(@Nullable String name, @Nullable String url) {
    names.add(Objects.toString(name, "").trim());
    urls.add(Objects.toString(url, "").trim());
    return this;
  }

  /** Equal for POMs that declare the very same. */
  String identity() {
    return names + " " + urls;
  }

  boolean isDeclared() {
    return !names.isEmpty();
  }

  /** By their names apart from filler words, or else by their addresses. */
  boolean areThoseOf(Licences other) {
    return (!isDeclared() && !other.isDeclared())
        || agree(names, other.names, Licences::plainName)
        || agree(urls, other.urls, Licences::plainUrl);
  }

  private static boolean agree(
      List<String> some, List<String> others, UnaryOperator<String> plain) {
    Set<String> these = Lists.mapToSet(some, plain);
    return !these.contains("") && these.equals(Lists.mapToSet(others, plain));
  }

  private static String plainName(String name) {
    List<String> words =
        asList(
            name.toLowerCase(Locale.ROOT)
                .replaceAll("\\.0\\b", "")
                .replaceAll("\\bv(?=\\d)", "")
                .split("[^\\p{Alnum}.]+", -1));
    return Lists.filter(words, word -> !word.isEmpty() && !FILLERS.contains(word)).stream()
        .sorted()
        .collect(joining(" "));
  }

  private static String plainUrl(String url) {
    return url.toLowerCase(Locale.ROOT)
        .replaceAll("^https?://(www\\.)?|(\\.(txt|html|php)|/)$", "");
  }

  @Override
  public String toString() {
    return !isDeclared()
        ? "no licence"
        : IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i).isEmpty() ? urls.get(i) : names.get(i))
            .collect(joining(" and "));
  }
}
