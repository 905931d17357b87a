package io.github.shadeoptional.run.baseline;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Versions;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One finding in the baseline. It holds nothing that a moved line or a new version would change.
 */
final class Line {
  private static final int COLUMNS = 7;
  private static final String NOTHING = "-";
  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{2})");

  final String module;

  /** The goal, and after an @ the execution if the module has several. */
  final String check;

  final FindingKind kind;
  final boolean isError;
  final String jar;
  final String subject;
  final Set<String> names;

  private Line(List<String> columns, Collection<String> names) {
    module = columns.get(0);
    check = columns.get(1);
    kind = FindingKind.named(columns.get(2));
    isError = columns.get(3).equals("error");
    jar = columns.get(4);
    subject = columns.get(5);
    this.names = new TreeSet<>(names);
  }

  static Line of(Finding finding, Claim claim) {
    return new Line(
        asList(
            finding.module(),
            claim.check,
            Words.label(finding.kind()),
            finding.severity(),
            finding.jar(),
            withoutVersions(finding.subject(), finding, claim)),
        Lists.map(
            finding.details().isEmpty() ? finding.names() : finding.details(),
            name -> withoutVersions(name, finding, claim)));
  }

  /**
   * The name of a file may hold the version of the module, or that of the library which brings it.
   */
  static String withoutVersions(String name, Finding finding, Claim claim) {
    String plain = name;
    for (String owner : Lists.concat(finding.libraries(), singleton(claim.module.toString()))) {
      String version = owner.substring(owner.lastIndexOf(':') + 1);
      if (!finding.jar().isEmpty() && !version.matches("\\w*")) {
        plain = Versions.removedFrom(plain, version);
      }
    }
    return plain;
  }

  /** Throws an IllegalArgumentException that says what is wrong. */
  static Line parse(String text) {
    List<String> columns = Lists.map(asList(text.split("\\|", -1)), String::trim);
    if (columns.size() != COLUMNS || columns.contains("")) {
      throw new IllegalArgumentException(
          "it does not have " + COLUMNS + " columns with a | between them");
    }
    if (!columns.get(1).matches("(check(-jar|-notice)?|try-jar)(@.+)?")) {
      throw new IllegalArgumentException("'" + columns.get(1) + "' is none of the checks");
    }
    if (!FindingKind.labels().contains(columns.get(2))) {
      throw new IllegalArgumentException("'" + columns.get(2) + "' is no kind of finding");
    }
    if (!columns.get(3).matches("error|warning")) {
      throw new IllegalArgumentException("'" + columns.get(3) + "' is neither error nor warning");
    }
    List<String> names =
        Lists.map(asList(columns.get(COLUMNS - 1).split("\\s+", -1)), Line::unescape);
    return new Line(
        Lists.map(columns, Line::unescape), Lists.filter(names, name -> !name.isEmpty()));
  }

  /** Equal for lines that may be about the same finding. */
  String cause(Claim claim) {
    return String.join("\n", module, kind.name(), claim.jarOf(this));
  }

  /** The edit that ends a leak is only advice, so it has no part. */
  boolean hasSubjectOf(Finding finding, Claim claim) {
    return kind == FindingKind.LEAK
        || withoutVersions(subject, finding, claim)
            .equals(withoutVersions(finding.subject(), finding, claim));
  }

  /** What a comment stays with. */
  String identity(Claim claim) {
    return String.join("\n", cause(claim), check, subject);
  }

  @Override
  public String toString() {
    List<String> columns =
        Lists.map(
            asList(module, check, Words.label(kind), isError ? "error" : "warning", jar, subject),
            each -> escape(each, false));
    columns.add(
        names.isEmpty() ? NOTHING : String.join(" ", Lists.map(names, name -> escape(name, true))));
    return String.join(" | ", columns);
  }

  /** As in a URL, for what would end a column, a name or the line, or start a comment. */
  private static String escape(String text, boolean isName) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean startsWord = i == 0 || text.charAt(i - 1) == ' ';
      boolean isSpecial =
          character < ' '
              || character == '|'
              || character == '%'
              || (character == '#' && startsWord)
              || text.equals(NOTHING)
              || (character == ' ' && (isName || i == 0 || i == text.length() - 1));
      escaped.append(isSpecial ? format("%%%02X", (int) character) : String.valueOf(character));
    }
    return text.isEmpty() ? NOTHING : escaped.toString();
  }

  @SuppressWarnings("JdkObsolete") // On Java 8, a Matcher takes no StringBuilder.
  private static String unescape(String text) {
    StringBuffer plain = new StringBuffer();
    Matcher escape = ESCAPE.matcher(text);
    while (escape.find()) {
      escape.appendReplacement(
          plain,
          Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
    return text.equals(NOTHING) ? "" : escape.appendTail(plain).toString();
  }
}
