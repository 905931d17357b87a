package io.github.shadeoptional.notice;

import static java.util.Collections.disjoint;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the text that introduces a list from the text that belongs to one library. It judges no
 * licence.
 */
final class Headings {
  private static final String FAMILIES = "apache|bsd|mit|[al]?gpl|cddl|epl|mpl|edl|isc|cc0";

  private static final Pattern ID =
      Pattern.compile(
          "(?i)(" + FAMILIES + "|cc-by|licen[sc]e)-(v?\\d(\\.\\d)?|\\d-clause)(-[a-z]+){0,3}");
  private static final Pattern FAMILY =
      Pattern.compile("(?i)\\b(" + FAMILIES + "|general public|eclipse|mozilla)(?![a-uw-z])");
  private static final Pattern OF_LICENCE =
      Pattern.compile("(?i)licen[sc]e|public domain|following|\\b(" + FAMILIES + ")\\b|:\\s*$");
  private static final Pattern OF_LIBRARY =
      Pattern.compile(
          "(?i)copyright|\\u00a9|\\(c\\)|all rights|^\\W*(licen[sc]e|homepage|url|project)\\s*:\\s*\\S|^\\W*licensed\\b.*[^:\\s]\\s*$");

  private Headings() {}

  static boolean isLicenceId(String word) {
    return ID.matcher(word).matches();
  }

  static boolean isRule(String line) {
    return line.trim().matches("([-=*_~#])\\1{3,}+");
  }

  /** Whether these lines can be the heading of a list that any library of its licence may join. */
  static boolean isGeneral(List<String> lines) {
    return lines.stream().anyMatch(line -> OF_LICENCE.matcher(line).find())
        && lines.stream().noneMatch(line -> OF_LIBRARY.matcher(line).find());
  }

  /** Whether both name well-known licences, and have none in common. */
  static boolean contradict(String heading, String licences) {
    Set<String> named = familiesIn(heading);
    Set<String> declared = familiesIn(licences);
    return !named.isEmpty() && !declared.isEmpty() && disjoint(named, declared);
  }

  private static Set<String> familiesIn(String text) {
    Set<String> families = new HashSet<>();
    for (Matcher family = FAMILY.matcher(text); family.find(); ) {
      families.add(
          family
              .group(1)
              .toLowerCase(Locale.ROOT)
              .replaceFirst("[al]gpl|general public", "gpl")
              .replaceFirst("e[pd]l", "eclipse")
              .replace("mozilla", "mpl"));
    }
    return families;
  }
}
