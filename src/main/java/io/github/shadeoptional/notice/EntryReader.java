package io.github.shadeoptional.notice;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the entries in one line of a file. */
final class EntryReader {
  /** Bullets, also in another encoding, numbers and the marks of tables and quotations. */
  static final String MARKS =
      "\\h*+(?:(?:[-*+#>|\\u2022\\u2013\\u2014\\u00b7\\uFFFD]|\\d{1,3}[.)]\\h|<li>)\\h*+){0,20}+[\"'`]?";

  /** No entry is this long, so the rest of a longer line is not searched. */
  private static final int LONGEST_LINE = 2000;

  private static final String PROPERTY = "\\$\\{[\\w.-]++}|@[\\w.-]++@";
  private static final String COORDINATES =
      "([a-z][\\w.-]*+(?::(?:\\w[\\w.+-]*+|" + PROPERTY + ")){1,5}+)(?![:/@\\w])";
  private static final String FILE =
      "(?:[\\w.]++/){0,9}+(?=[\\w.-]*?-(?:[vr]?\\d|\\$\\{|@))([A-Za-z](?:[\\w.+-]++|"
          + PROPERTY
          + "){1,9}+)(?![:/])";
  private static final String NUMBER = "[vr]?\\d++(?:\\.\\w++)++(?:[-+][\\w.]++)*+";

  private static final Pattern MARKED = Pattern.compile(MARKS);
  private static final Pattern FIRST = Pattern.compile(COORDINATES);
  private static final Pattern FIRST_FILE =
      Pattern.compile(FILE + "(?=\\h*+(?:$|[,;(\\[|`\"'*<]|--?\\h|see\\b))");
  private static final Pattern LATER =
      Pattern.compile("(?<=[\\h(\\[|`\"'])(?:" + COORDINATES + '|' + FILE + ')');
  private static final Pattern IN_SENTENCE =
      Pattern.compile("bundles\\h+[\"\\u201c]" + COORDINATES);

  /** After a space or in brackets. A second number beside it leaves open which is meant. */
  private static final Pattern VERSION_AFTER =
      Pattern.compile(
          "[\"'`*]*+(?:\\h*+[,|-])?\\h*+(?:[(\\[]\\h*+(?:[Vv]ersion:?\\h++|v)?(%1$s|\\d++|%2$s)\\h*+(?=[)\\],;])|(?:[Vv]ersion:?\\h++|v|`)?(%1$s|\\d++(?=\\h*+(?:$|[(|]))|%2$s))(?!\\h*+(?:[,/&]|and|or)\\h*+%1$s)"
              .replace("%1$s", NUMBER)
              .replace("%2$s", PROPERTY));

  private static final Pattern THREE_NUMBERS =
      Pattern.compile("(?<![\\w./-])v?(\\d++\\.\\d++\\.\\w[\\w.-]*?)\\.?(?![\\w./-])");
  private static final Pattern VERSION = Pattern.compile("[vr]?\\d.*|" + PROPERTY);

  /** Tells a version such as hadoop3-2.2.15 from a classifier such as linux-x86_64. */
  private static final Pattern NUMBERED = Pattern.compile("\\d\\.\\d|\\d{4}");

  private final String content;
  private final int line;
  private final int offset;

  /** {@code offset} is where the line starts in the file. */
  EntryReader(String whole, int line, int offset) {
    content = whole.substring(0, Math.min(whole.length(), LONGEST_LINE));
    this.line = line;
    this.offset = offset;
  }

  static String marksOf(String content) {
    Matcher marks = MARKED.matcher(content);
    return marks.lookingAt() ? marks.group() : "";
  }

  /** If the line starts with an entry, the rest is a remark on that. */
  List<Entry> entries() {
    String marks = marksOf(content);
    boolean isItem = !marks.trim().isEmpty();
    Matcher first = FIRST.matcher(content).region(marks.length(), content.length());
    if (first.lookingAt()
        && (looksLikeCoordinates(first.group(1)) || (isItem && isBareName(first)))) {
      return singletonList(coordinates(Entry.Form.COORDINATES, first));
    }
    List<Entry> fileInFront = fileAt(marks.length());
    if (fileInFront.stream().anyMatch(each -> each.form == Entry.Form.FILE_NAME)) {
      return fileInFront;
    }
    List<Entry> entries = new ArrayList<>();
    for (Matcher quoted = IN_SENTENCE.matcher(content); quoted.find(); ) {
      entries.add(coordinates(Entry.Form.COORDINATES, quoted));
    }
    if (entries.isEmpty() && (isItem || content.startsWith("(", marks.length()))) {
      addLater(entries);
    }
    // Before an entry, a word such as Apache-2.0 is no file's name.
    return entries.isEmpty() ? fileInFront : entries;
  }

  private List<Entry> fileAt(int start) {
    Matcher file = FIRST_FILE.matcher(content).region(start, content.length());
    boolean isFound =
        file.lookingAt() && !file.group(1).matches(".*\\.(txt|md|html|zip|gz|js|css)");
    return isFound ? singletonList(fileName(file, 1)) : emptyList();
  }

  /** After the licence or the library's title, only a name with a version is an entry. */
  private void addLater(List<Entry> entries) {
    for (Matcher later = LATER.matcher(content); later.find(); ) {
      if (later.group(1) == null && later.group(2).matches(".*\\.jar\\.?")) {
        entries.add(fileName(later, 2));
      } else if (later.group(1) != null && looksLikeCoordinates(later.group(1))) {
        Optional.of(coordinates(Entry.Form.LATER_COORDINATES, later))
            .filter(each -> !each.version.isEmpty())
            .ifPresent(entries::add);
      }
    }
  }

  private static boolean looksLikeCoordinates(String text) {
    String[] parts = text.split(":", -1);
    return !isAddress(parts)
        && (parts[0].matches(".*[.-].*")
            || parts[1].startsWith(parts[0])
            || text.matches(".*:.*:[vr]?\\d.*"));
  }

  /**
   * Two words with a colon, such as "see:below", are an entry only if no more than a version
   * follows.
   */
  private boolean isBareName(Matcher found) {
    String rest = content.substring(found.end());
    return !isAddress(found.group(1).split(":", -1))
        && (rest.matches("\\s*|\\h+\\d+\\.\\d.*") || VERSION_AFTER.matcher(rest).lookingAt());
  }

  private static boolean isAddress(String[] parts) {
    return parts[0].matches("urn|mailto|https?|file|tel|scm|pkg") || parts[1].matches("\\d+");
  }

  private Entry coordinates(Entry.Form form, Matcher found) {
    String text = withoutFullStop(found.group(1));
    List<String> parts = asList(text.split(":", -1));
    List<String> rest =
        Lists.filter(
            parts.subList(2, parts.size()),
            each -> !each.matches("(test-)?jar|zip|bundle|compile|runtime"));
    String last = rest.isEmpty() ? "" : rest.get(rest.size() - 1);
    // Gradle puts the classifier last.
    String inside =
        Lists.first(rest, each -> VERSION.matcher(each).matches())
            .orElse(rest.size() > 1 || NUMBERED.matcher(last).find() ? last : "");
    String classifier = Lists.first(rest, each -> !each.equals(inside)).orElse("");
    String version = inside;
    List<String> perhaps = new ArrayList<>(0);
    Matcher after = VERSION_AFTER.matcher(content).region(found.end(1), content.length());
    if (inside.isEmpty() && after.lookingAt()) {
      int group = after.group(1) != null ? 1 : 2;
      version = withoutFullStop(after.group(group));
      text = content.substring(found.start(1), after.start(group)) + version;
    } else if (inside.isEmpty()) {
      for (Matcher number = THREE_NUMBERS.matcher(content).region(found.end(1), content.length());
          number.find(); ) {
        perhaps.add(number.group(1));
      }
    }
    return new Entry(
        form,
        text,
        line,
        offset + found.start(1),
        asList(parts.get(0) + ':' + parts.get(1), classifier, version),
        perhaps);
  }

  private Entry fileName(Matcher found, int group) {
    String text = withoutFullStop(found.group(group));
    boolean isSure =
        text.endsWith(".jar")
            || (Character.isLowerCase(text.charAt(0)) && !Headings.isLicenceId(text));
    return new Entry(
        isSure ? Entry.Form.FILE_NAME : Entry.Form.PERHAPS_FILE_NAME,
        text,
        line,
        offset + found.start(group),
        asList(text.replaceFirst("\\.jar$", ""), "", ""),
        emptyList());
  }

  private static String withoutFullStop(String text) {
    return text.replaceFirst("\\.+$", "");
  }
}
