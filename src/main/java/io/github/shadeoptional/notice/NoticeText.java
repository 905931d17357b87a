package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The entries of a NOTICE or LICENSE, and the text that gives back its very bytes. */
public final class NoticeText {
  private static final String COORDINATES = "([a-z][\\w.-]*+(?::\\w[\\w.+-]*+){1,5}+)(?![:/@\\w])";
  private static final Pattern LISTED =
      Pattern.compile(
          "\\uFEFF?(\\h*+(?:(?:[-*+#>|\\u2022\\u2013\\u2014\\u00b7]|\\d{1,3}[.)]\\h)\\h*+)*+[\"'`]?)"
              + COORDINATES
              + "(.*)");
  private static final Pattern IN_SENTENCE =
      Pattern.compile("bundles\\h+[\"\\u201c]" + COORDINATES);
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n|[\\r\\n]|\\z)");

  public final List<Entry> entries = new ArrayList<>();

  /** The lists: entries with no other text between them than what is indented beneath one. */
  final List<List<Entry>> sections = new ArrayList<>();

  final String text;
  private final Charset charset;

  /** Where each entry ends, with the lines beneath it and before its line break. */
  private final Map<Entry, Integer> ends = new HashMap<>();

  public NoticeText(byte[] bytes) {
    charset = charsetOf(bytes);
    text = new String(bytes, charset);
    List<Entry> section = new ArrayList<>();
    Matcher line = LINE.matcher(text);
    for (int number = 1; line.find() && line.start() < text.length(); number++) {
      String content = line.group(1);
      Matcher listed = LISTED.matcher(content);
      Entry last = section.isEmpty() ? null : section.get(section.size() - 1);
      if (listed.matches() && isEntry(listed)) {
        Entry entry =
            add(
                listed.group(2),
                number,
                line.start() + listed.start(2),
                listed.group(1),
                line.end(1));
        if (last == null) {
          sections.add(section);
        }
        section.add(entry);
      } else if (last != null
          && indent(content) > indent(requireNonNull(last.mark))
          && !content.trim().isEmpty()) {
        ends.put(last, line.end(1));
      } else if (!content.trim().isEmpty()) {
        section = new ArrayList<>();
        for (Matcher quoted = IN_SENTENCE.matcher(content); quoted.find(); ) {
          add(quoted.group(1), number, line.start() + quoted.start(1), null, line.end(1));
        }
      }
    }
  }

  private Entry add(String coordinates, int line, int start, @Nullable String mark, int end) {
    Entry entry = new Entry(coordinates.replaceFirst("\\.+$", ""), line, start, mark);
    entries.add(entry);
    ends.put(entry, end);
    return entry;
  }

  /** Two words with a colon, such as "see:below", are an entry only where they look like one. */
  private static boolean isEntry(Matcher listed) {
    String[] parts = listed.group(2).split(":", -1);
    boolean looksLikeCoordinates =
        parts[0].matches(".*[.-].*")
            || parts[1].startsWith(parts[0])
            || listed.group(2).matches(".*:.*:[vr]?\\d.*");
    return !parts[0].matches("urn|mailto|https?|file|tel|scm|pkg")
        && !parts[1].matches("\\d+")
        && (looksLikeCoordinates
            || (!listed.group(1).trim().isEmpty() && listed.group(3).trim().isEmpty()));
  }

  private static int indent(String line) {
    return line.length() - line.replaceFirst("^\\h+", "").length();
  }

  /** Latin-1 keeps the bytes of any encoding in which entries are ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 2), ISO_8859_1);
    Charset likely =
        head.matches("(?s)\\xff\\xfe|.\\x00")
            ? StandardCharsets.UTF_16LE
            : head.matches("(?s)\\xfe\\xff|\\x00.") ? StandardCharsets.UTF_16BE : UTF_8;
    return Arrays.equals(new String(bytes, likely).getBytes(likely), bytes) ? likely : ISO_8859_1;
  }

  public boolean isBlank() {
    return text.replace("\uFEFF", "").trim().isEmpty();
  }

  byte[] withVersion(Entry entry, String version) {
    int at = entry.start + (entry.text + ':').lastIndexOf(':' + entry.version + ':') + 1;
    return spliced(at, at + entry.version.length(), version);
  }

  /** In the form of its neighbour, on a line of its own. */
  byte[] withEntry(Coordinates library, Entry neighbour, boolean before) {
    Matcher lineBreak = Pattern.compile("\\r\\n|[\\r\\n]").matcher(text);
    String newLine =
        lineBreak.find(neighbour.start) || lineBreak.find(0) ? lineBreak.group() : "\n";
    String mark = Objects.toString(neighbour.mark, "- ");
    String entry =
        mark
            + (neighbour.version.isEmpty() ? Entry.withoutVersion(library) : Entry.of(library))
            + mark.replaceAll("[^\"'`]", "");
    int at =
        before && neighbour.mark != null
            ? neighbour.start - mark.length()
            : requireNonNull(ends.get(neighbour));
    return spliced(at, at, at < neighbour.start + 1 ? entry + newLine : newLine + entry);
  }

  private byte[] spliced(int from, int to, String replacement) {
    return (text.substring(0, from) + replacement + text.substring(to)).getBytes(charset);
  }
}
