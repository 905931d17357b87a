package io.github.shadeoptional.fix.spelling;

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

  static byte[] of(String path, byte[] before, byte[] after) {
    // The tab ends a name that has blanks in it.
    String name = new String(path.getBytes(UTF_8), ISO_8859_1) + (path.contains(" ") ? "\t" : "");
    List<String> old = lines(before);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES);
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
}
