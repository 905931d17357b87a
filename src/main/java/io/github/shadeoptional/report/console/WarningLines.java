package io.github.shadeoptional.report.console;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.rule.ModuleResult;
import io.github.shadeoptional.rule.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts warnings into lines: one for all that say the same, with the modules that they concern. */
final class WarningLines {
  private static final String MODULE = "\0";

  private WarningLines() {}

  static List<String> of(List<ModuleResult> results) {
    Map<String, Map<String, Warning>> byText = new LinkedHashMap<>();
    for (ModuleResult result : results) {
      String name = result.module.name();
      for (Warning warning : result.printedWarnings()) {
        String text =
            warning.message.replace(" published " + name + ' ', " published " + MODULE + ' ');
        byText.computeIfAbsent(text, unused -> new LinkedHashMap<>()).putIfAbsent(name, warning);
      }
    }
    List<String> lines = new ArrayList<>();
    byText.forEach(
        (text, byModule) -> {
          String modules = Words.firstOf(byModule.keySet(), 4);
          lines.add(
              byModule.values().iterator().next().location
                  + "  "
                  + (text.contains(MODULE)
                      ? text.replace(MODULE, modules)
                      : text + " (in " + modules + ")"));
        });
    return lines;
  }
}
