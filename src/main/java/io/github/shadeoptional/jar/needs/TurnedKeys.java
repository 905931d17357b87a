package io.github.shadeoptional.jar.needs;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.SettingsFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the keys of a merged file that another copy decides than the one which did on the class
 * path.
 */
final class TurnedKeys {
  private static final String USUAL_ORDINAL = "100";

  private final NamedFile file;
  private final List<ClassPathEntry> copies;

  TurnedKeys(NamedFile file, List<ClassPathEntry> copies) {
    this.file = file;
    this.copies = copies;
  }

  /** Nobody has seen the key being read, so such a need is never certain. */
  List<Unmet> in(ClassPathEntry holder) {
    List<Unmet> found = new ArrayList<>();
    Convention convention =
        file.convention().filter(each -> !each.firstCopyWins.isEmpty()).orElse(null);
    if (convention == null) {
      return found;
    }
    Map<ClassPathEntry, Map<String, String>> settings = new HashMap<>();
    copies.forEach(
        copy ->
            settings.put(
                copy,
                SettingsFile.read(convention.firstCopyWins, copy.archive.text(file.oldEntry))));
    Map<String, String> merged =
        SettingsFile.read(convention.firstCopyWins, holder.archive.text(file.entry));
    merged.remove(convention.ordinal);
    for (ClassPathEntry copy :
        Lists.sorted(
            copies, comparingLong(each -> -rank(requireNonNull(settings.get(each)), convention)))) {
      requireNonNull(settings.get(copy))
          .forEach(
              (key, value) -> {
                String now = merged.remove(key);
                if (now != null && !now.equals(value)) {
                  // The values may be secrets, which must not get into a log.
                  found.add(
                      file.user.lacking(
                          file.need(Unmet.Kind.TURNED_KEY).source(copy).member(key),
                          "now gets another copy's value for the key " + key,
                          file.running.inDoubt()));
                }
              });
    }
    return found;
  }

  private static long rank(Map<String, String> settings, Convention convention) {
    String ordinal = settings.getOrDefault(convention.ordinal, USUAL_ORDINAL).trim();
    return Long.parseLong(ordinal.matches("-?\\d{1,18}") ? ordinal : USUAL_ORDINAL);
  }
}
