package io.github.shadeoptional.edit;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;

/** A diff of bytes, not of characters, because that is what {@code git apply} compares. */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  static byte[] of(String path, boolean isNew, byte[] before, byte[] after) {
    List<String> old = lines(before);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            isNew ? "/dev/null" : quoted("a/" + path),
            quoted("b/" + path),
            old,
            DiffUtils.diff(old, lines(after)),
            CONTEXT_LINES);
    if (isNew && diff.size() > 2) {
      diff.set(2, "@@ -0,0 +1," + lines(after).size() + " @@");
    }
    return (String.join("\n", diff) + '\n').getBytes(ISO_8859_1);
  }

  static int linesAdded(byte[] before, byte[] after) {
    return DiffUtils.diff(lines(before), lines(after)).getDeltas().stream()
        .mapToInt(delta -> delta.getTarget().size())
        .sum();
  }

  private static List<String> lines(byte[] content) {
    List<String> lines = new ArrayList<>(asList(new String(content, ISO_8859_1).split("\n", -1)));
    String unterminated = lines.remove(lines.size() - 1);
    if (!unterminated.isEmpty()) {
      lines.add(unterminated + "\n\\ No newline at end of file");
    }
    return lines;
  }

  /** As Git spells a name that is not plain ASCII, which no encoding of the console can spoil. */
  private static String quoted(String path) {
    if (path.matches("[!#-\\[\\]-~]*")) {
      return path;
    }
    StringBuilder name = new StringBuilder("\"");
    for (byte each : path.getBytes(UTF_8)) {
      name.append(
          each < ' ' || each == '"' || each == '\\'
              ? format("\\%03o", each & 0xFF)
              : String.valueOf((char) each));
    }
    return name.append('"').toString();
  }
}
