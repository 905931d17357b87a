package io.github.shadeoptional.run.baseline;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The findings that are accepted for now, and the text in which people review them. */
public final class Baseline {
  private static final int FORMAT_VERSION = 1;
  private static final String FIRST_LINE = "# shade-optional baseline, formatVersion ";
  private static final String LEGEND =
      "# module | check | kind | severity | jar | subject | what is lacking or wrong";
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#");

  /** A line with the comments that people have written above it and after it. */
  private static final class Written {
    final Line line;
    final int number;
    final List<String> above;
    final String after;

    Written(Line line, int number, List<String> above, String after) {
      this.line = line;
      this.number = number;
      this.above = above;
      this.after = after;
    }
  }

  private final String name;
  private final String lineBreak;
  private final List<Written> lines = new ArrayList<>();

  /** The comments at the top, up to the first empty line. */
  private final List<String> header = new ArrayList<>();

  private final List<String> footer = new ArrayList<>();

  /**
   * {@code file} is empty if there is none, and {@code name} is for messages. A comment is kept as
   * its bytes, one for each character, so its encoding does not matter.
   */
  public Baseline(byte[] file, String name) {
    this.name = name;
    String text = new String(file, ISO_8859_1);
    if (text.indexOf('\0') >= 0) {
      throw new UserMistakeException(
          name
              + " has zero bytes, as a file in UTF-16 does, and is left as it is. Save it as"
              + " UTF-8.");
    }
    lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    boolean hasVersion = false;
    boolean isInHeader = true;
    int number = 0;
    for (String whole : text.replaceFirst("^\u00ef\u00bb\u00bf", "").split("\r\n|[\r\n]", -1)) {
      String line = whole.trim();
      number++;
      if (line.startsWith(FIRST_LINE)) {
        requireKnown(line.substring(FIRST_LINE.length()), number);
        hasVersion = true;
      } else if (line.startsWith("#") && !line.equals(LEGEND)) {
        footer.add(whole);
      } else if (line.isEmpty() && isInHeader) {
        isInHeader = !hasVersion;
        header.addAll(footer);
        footer.clear();
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        isInHeader = false;
        add(whole, number, hasVersion);
      }
    }
  }

  private void requireKnown(String version, int number) {
    if (!version.equals(String.valueOf(FORMAT_VERSION))) {
      throw new UserMistakeException(
          format(
              "%s:%s  the baseline has the format version %s, and this release of the plugin reads"
                  + " %s. Use the release that wrote it.",
              name, number, version, FORMAT_VERSION));
    }
  }

  private void add(String text, int number, boolean hasVersion) {
    if (!hasVersion) {
      throw new UserMistakeException(
          format(
              "%s:1  the first line of a baseline has to be '%s%s'.",
              name, FIRST_LINE, FORMAT_VERSION));
    }
    Matcher comment = COMMENT.matcher(text);
    int end = comment.find() ? comment.start() : text.length();
    try {
      lines.add(
          new Written(
              Line.parse(new String(text.substring(0, end).getBytes(ISO_8859_1), UTF_8)),
              number,
              new ArrayList<>(footer),
              text.substring(end)));
      footer.clear();
    } catch (IllegalArgumentException e) {
      throw new UserMistakeException(
          format(
              "%s:%s  this line of the baseline is damaged: %s. Correct or remove it.",
              name, number, e.getMessage()),
          e);
    }
  }

  /**
   * The same findings, with those marked that lack no more than was seen, and are no more severe.
   */
  public List<Finding> accepting(Claim claim, List<Finding> findings) {
    Map<String, List<Line>> byCause =
        Lists.group(Lists.map(lines, each -> each.line), line -> line.cause(claim));
    if (lines.isEmpty()) {
      return findings;
    }
    List<Finding> marked = new ArrayList<>();
    for (Finding finding : findings) {
      Line now = Line.of(finding, claim);
      List<Line> seen =
          Lists.filter(
              byCause.getOrDefault(now.cause(claim), emptyList()),
              line -> line.hasSubjectOf(finding, claim) && (line.isError || !finding.isError()));
      Set<String> names =
          Lists.mapToSet(
              Lists.flatMap(seen, line -> line.names),
              each -> Line.withoutVersions(each, finding, claim));
      boolean isAccepted =
          !seen.isEmpty() && now.names.stream().allMatch(each -> isAmong(each, names));
      marked.add(finding.toBuilder().isAccepted(isAccepted).build());
    }
    return marked;
  }

  /** A name that was written without a detail stands for all of them. */
  private static boolean isAmong(String name, Set<String> seen) {
    return seen.contains(name)
        || (name.contains("!") && seen.contains(name.substring(0, name.lastIndexOf('!'))));
  }

  /** Names the lines of this claim that none of its findings matches. */
  public List<String> staleLines(Claim claim, List<Finding> findings) {
    if (lines.isEmpty()) {
      return new ArrayList<>();
    }
    Map<String, List<Finding>> byCause =
        Lists.group(findings, finding -> Line.of(finding, claim).cause(claim));
    return named(
        line ->
            claim.covers(line)
                && byCause.getOrDefault(line.cause(claim), emptyList()).stream()
                    .noneMatch(finding -> applies(line, finding, claim)));
  }

  private static boolean applies(Line line, Finding finding, Claim claim) {
    boolean isOtherLeak =
        line.kind == FindingKind.LEAK
            && !finding.subject().equals(line.subject)
            && disjoint(finding.names(), line.names);
    return line.hasSubjectOf(finding, claim) && !isOtherLeak;
  }

  /** Names the lines of modules that are not among these. */
  public List<String> linesOfOtherModules(Set<String> modules) {
    return named(line -> !modules.contains(line.module));
  }

  private List<String> named(Predicate<Line> isStale) {
    return Lists.map(
        Lists.filter(lines, each -> isStale.test(each.line)),
        each ->
            format(
                "%s:%s  no longer applies: %s %s in %s.",
                name,
                each.number,
                Words.label(each.line.kind),
                each.line.subject,
                each.line.module));
  }

  /** The file with these findings in place of the lines of the claim. No comment is lost. */
  public byte[] with(Claim claim, List<Finding> findings) {
    Map<String, List<Written>> replaced =
        Lists.group(
            Lists.filter(lines, each -> claim.covers(each.line)),
            each -> each.line.identity(claim));
    List<Written> all = Lists.filter(lines, each -> !claim.covers(each.line));
    for (Line line : Lists.map(findings, each -> Line.of(each, claim))) {
      List<Written> old = replaced.getOrDefault(line.identity(claim), emptyList());
      Written former = old.isEmpty() ? new Written(line, 0, emptyList(), "") : old.remove(0);
      all.add(new Written(line, 0, former.above, former.after));
    }
    List<String> text = Lists.concat(asList(FIRST_LINE + FORMAT_VERSION, LEGEND), header);
    text.add("");
    for (Written each : Lists.sorted(all, comparing(it -> it.line.toString()))) {
      text.addAll(each.above);
      text.add(
          new String(each.line.toString().getBytes(UTF_8), ISO_8859_1)
              + (each.after.isEmpty() ? "" : ' ' + each.after));
    }
    for (Written gone : Lists.<List<Written>, Written>flatMap(replaced.values(), each -> each)) {
      text.addAll(
          Lists.filter(
              Lists.concat(gone.above, singleton(gone.after)), comment -> !comment.isEmpty()));
    }
    text.addAll(footer);
    return (String.join(lineBreak, text) + lineBreak).getBytes(ISO_8859_1);
  }
}
