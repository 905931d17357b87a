package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.Splice;
import io.github.shadeoptional.edit.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines and entries of a NOTICE or LICENSE, and the text that gives back its very bytes. */
public final class NoticeText {
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|[\\r\\n]|\\z)");

  private static final Pattern ZERO = Pattern.compile("\\x00");
  private static final Pattern PAIRED_LETTERS = Pattern.compile("[a-z.-]{4}:[a-z.-]{4}");

  /** One line, without its line break. */
  static final class Line {
    final int start;
    final String content;
    final String lineBreak;
    final List<Entry> entries;

    private Line(Matcher found, int number) {
      start = found.start();
      content = found.group(1);
      lineBreak = found.group(2);
      entries = new EntryReader(content, number, start).entries();
    }

    int end() {
      return start + content.length();
    }

    boolean isBlank() {
      return content.trim().isEmpty();
    }

    boolean hasEntry() {
      return !entries.isEmpty() && entries.get(0).form != Entry.Form.PERHAPS_FILE_NAME;
    }

    int indent() {
      return content.length() - content.replaceFirst("^\\h+", "").length();
    }
  }

  public final List<Entry> entries = new ArrayList<>();

  final List<Line> lines = new ArrayList<>();
  final String text;
  private final Text source;

  public NoticeText(byte[] bytes) {
    source = Text.of(bytes);
    text = source.characters;
    for (Matcher found = LINE.matcher(text); found.find() && found.start() < text.length(); ) {
      Line line = new Line(found, lines.size() + 1);
      lines.add(line);
      entries.addAll(line.entries);
    }
  }

  public boolean isBlank() {
    return lines.stream().allMatch(Line::isBlank);
  }

  Line lineOf(Entry entry) {
    return lines.get(entry.line - 1);
  }

  /** Those at one position keep their order. A bullet in another encoding is copied as a hyphen. */
  byte[] with(List<Splice> splices) {
    return source.with(
        Lists.map(
            splices, each -> new Splice(each.from, each.to, each.text.replace('\uFFFD', '-'))));
  }

  /**
   * The first line that is in another encoding than the file starts in. UTF-16 that is read as
   * UTF-8 has zeros, and UTF-8 that is read as UTF-16 has pairs of letters in each character.
   */
  Optional<Integer> lineInOtherEncoding() {
    Pattern foreign = source.charset.equals(UTF_8) ? ZERO : PAIRED_LETTERS;
    for (int i = 0; i < lines.size(); i++) {
      if (foreign
          .matcher(new String(lines.get(i).content.getBytes(source.charset), ISO_8859_1))
          .find()) {
        return Optional.of(i + 1);
      }
    }
    return Optional.empty();
  }
}
