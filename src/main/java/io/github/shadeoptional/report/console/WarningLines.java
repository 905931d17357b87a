package io.github.shadeoptional.report.console;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.advice.ModuleResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts warnings into lines: one for all that say the same, with the modules that they concern. */
final class WarningLines {
  private static final String MODULE = "\0";

  private static final int MOST_OF_A_KIND = 3;

  private WarningLines() {}

  static List<String> of(List<ModuleResult> results) {
    Map<String, Map<String, Finding>> byText = new LinkedHashMap<>();
    for (ModuleResult result : results) {
      String name = result.module.name();
      for (Finding warning : result.printedWarnings()) {
        String text =
            warning.message().replace(" published " + name + ' ', " published " + MODULE + ' ');
        byText.computeIfAbsent(text, unused -> new LinkedHashMap<>()).putIfAbsent(name, warning);
      }
    }
    Map<FindingKind, List<String>> byKind = new LinkedHashMap<>();
    byText.forEach(
        (text, byModule) -> {
          Finding first = byModule.values().iterator().next();
          String modules = Words.firstOf(byModule.keySet(), 4);
          String said =
              text.contains(MODULE)
                  ? text.replace(MODULE, modules)
                  : text.replaceFirst("\\.$", "") + " (in " + modules + ").";
          byKind
              .computeIfAbsent(first.kind(), unused -> new ArrayList<>())
              .add(first.saying(said).toString());
        });
    List<String> lines = new ArrayList<>();
    byKind.forEach(
        (kind, all) -> {
          // Only the report has a page for the rest.
          int shown =
              results.size() > 1 && all.size() > MOST_OF_A_KIND + 1 ? MOST_OF_A_KIND : all.size();
          lines.addAll(all.subList(0, shown));
          if (shown < all.size()) {
            lines.add(
                format(
                    "%s more of the kind %s are in report.html.",
                    all.size() - shown, Words.label(kind)));
          }
        });
    return lines;
  }
}
