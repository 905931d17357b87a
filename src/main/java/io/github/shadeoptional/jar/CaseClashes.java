package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.ClassNames;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the entries that cannot both be unpacked where the file system ignores case. */
final class CaseClashes {
  private static final Facts FACTS = Facts.notNeeded("the JVM reads a jar without unpacking it");

  private CaseClashes() {}

  static void addTo(Faults faults, OpenJar jar) {
    List<String> files = jar.content.archive.entries();
    files.sort(String.CASE_INSENSITIVE_ORDER);
    Map<String, String> folders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String folder : Lists.mapToSet(files, ClassNames::packageOf)) {
      for (int end = folder.indexOf('/'); end > 0; end = folder.indexOf('/', end + 1)) {
        folders.merge(
            folder.substring(0, end),
            folder.substring(0, end + 1),
            (one, other) -> one.compareTo(other) < 0 ? one : other);
      }
    }
    Cause cause =
        Cause.choice(
            FindingKind.CASE_CLASH,
            "",
            jar.locationOf(null),
            "the jar cannot be unpacked on macOS or Windows",
            "leave one of the two out, or rename it");
    String previous = "";
    for (String file : files) {
      if (file.equalsIgnoreCase(previous) && !file.equals(previous)) {
        faults.add(
            cause,
            new Fault(file, null, previous + " and " + file + " differ only in case", FACTS));
      } else if (folders.containsKey(file)) {
        faults.add(
            cause,
            new Fault(
                file,
                null,
                "the file " + file + " clashes with the folder " + folders.get(file),
                FACTS));
      }
      previous = file;
    }
  }
}
