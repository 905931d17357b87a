package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an edited file again, to see that it says what the old one said, and what is new. */
final class Proof {
  private Proof() {}

  /**
   * Whether each list has the text above it and the blocks that it had, apart from the new lines.
   * {@code expected} is the old file with the new versions.
   */
  static boolean keepsAllEntries(
      NoticeText expected, NoticeText edited, Map<Integer, List<String>> newLinesByList) {
    List<Section> before = Section.allIn(expected);
    List<Section> after = Section.allIn(edited);
    if (before.size() != after.size()) {
      return false;
    }
    for (int list = 0; list < before.size(); list++) {
      Set<String> newLines = new HashSet<>(newLinesByList.getOrDefault(list, emptyList()));
      List<String> blocks = Lists.map(after.get(list).blocks, Proof::textOf);
      // Each new line has to be a whole block, and so to have taken no text from another.
      blocks.removeIf(newLines::remove);
      if (!newLines.isEmpty()
          || !blocks.equals(Lists.map(before.get(list).blocks, Proof::textOf))
          || !textOf(after.get(list).above).equals(textOf(before.get(list).above))) {
        return false;
      }
    }
    return true;
  }

  /** An entry whose new version is not read as one would list any version from then on. */
  static boolean keepsAllVersions(NoticeText old, NoticeText withNewVersions) {
    return Lists.map(old.entries, each -> each.version.isEmpty())
        .equals(Lists.map(withNewVersions.entries, each -> each.version.isEmpty()));
  }

  private static String textOf(Section.Block block) {
    return textOf(Lists.concat(singleton(block.line), block.details));
  }

  private static String textOf(List<NoticeText.Line> lines) {
    return String.join("\n", Lists.map(lines, line -> line.content));
  }
}
