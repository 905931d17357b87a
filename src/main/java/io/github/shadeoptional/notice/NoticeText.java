package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.edit.Splice;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines and entries of a NOTICE or LICENSE, and the text that gives back its very bytes. */
public final class NoticeText {
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|[\\r\\n]|\\z)");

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
      return content.replace("\uFEFF", "").trim().isEmpty();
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
  private final Charset charset;

  public NoticeText(byte[] bytes) {
    charset = charsetOf(bytes);
    text = new String(bytes, charset);
    for (Matcher found = LINE.matcher(text); found.find() && found.start() < text.length(); ) {
      Line line = new Line(found, lines.size() + 1);
      lines.add(line);
      entries.addAll(line.entries);
    }
  }

  /** Latin-1 keeps the bytes of any encoding in which entries are ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 2), ISO_8859_1);
    Charset likely = UTF_8;
    if (head.matches("(?s)\\xff\\xfe|.\\x00")) {
      likely = StandardCharsets.UTF_16LE;
    } else if (head.matches("(?s)\\xfe\\xff|\\x00.")) {
      likely = StandardCharsets.UTF_16BE;
    }
    return Arrays.equals(new String(bytes, likely).getBytes(likely), bytes) ? likely : ISO_8859_1;
  }

  public boolean isBlank() {
    return lines.stream().allMatch(Line::isBlank);
  }

  Line lineOf(Entry entry) {
    return lines.get(entry.line - 1);
  }

  /** Those at one position keep their order. */
  byte[] with(List<Splice> splices) {
    return Splice.applyAll(splices, text).getBytes(charset);
  }
}
