package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a jar against what the project allows, requires and forbids in it. */
final class OwnRules {
  private final OpenJar jar;
  private final JarSettings settings;
  private final EntrySources sources;

  OwnRules(OpenJar jar, EntrySources sources) {
    this.jar = jar;
    this.sources = sources;
    settings = jar.settings;
  }

  void addTo(Faults faults) {
    AllowedPackages packages = new AllowedPackages(jar, settings.allowedPackages());
    List<String> entries = jar.content.archive.entries();
    for (String entry : entries) {
      Lists.first(settings.forbiddenEntries(), pattern -> pattern.matches(entry))
          .ifPresent(pattern -> addForbidden(entry, pattern, faults));
      if (settings.allowedEntries().stream().anyMatch(pattern -> pattern.matches(entry))) {
        continue;
      }
      if (ClassNames.isClass(entry) && !settings.allowedPackages().isEmpty()) {
        packages.addIfOutside(entry, sources, faults);
      } else if (!settings.allowedEntries().isEmpty()
          && !(entry.endsWith(".class") && packages.allows(entry))) {
        addForeign(entry, faults);
      }
    }
    for (EntryPattern required :
        Lists.filter(
            settings.requiredEntries(), pattern -> entries.stream().noneMatch(pattern::matches))) {
      Cause cause =
          Cause.choice(
              FindingKind.MISSING_ENTRY,
              required.text,
              required.location,
              "the jar lacks what requiredEntries asks for",
              "see that it is bundled, and that no filter or relocation takes it away");
      faults.add(
          cause,
          new Fault(required.text, null, "no entry matches " + required.text, Facts.ALL_HOLD));
    }
    for (EntryPoint start :
        Lists.filter(settings.entryPoints(), each -> each.classesIn(jar).isEmpty())) {
      Cause cause =
          Cause.choice(
              FindingKind.MISSING_CLASS,
              "entry point " + start.text,
              start.location,
              "the jar lacks one of its entryPoints",
              "correct the name, or see that it is bundled");
      faults.add(
          cause, new Fault(start.entry(), null, "no class matches " + start.text, Facts.ALL_HOLD));
    }
  }

  private void addForbidden(String entry, EntryPattern pattern, Faults faults) {
    ClassPathEntry source = sources.of(entry);
    Cause cause =
        Cause.choice(
            FindingKind.FORBIDDEN_ENTRY,
            nameOf(source),
            pattern.location,
            whose(source) + " match forbiddenEntries",
            "leave them out with a filter, or do not bundle what brings them");
    faults.add(cause, new Fault(entry, source, entry + " matches " + pattern.text, Facts.ALL_HOLD));
  }

  private void addForeign(String entry, Faults faults) {
    ClassPathEntry source = sources.of(entry);
    Cause cause =
        Cause.choice(
            FindingKind.FOREIGN_ENTRY,
            nameOf(source),
            settings.allowedEntries().get(0).location,
            whose(source) + " match none of allowedEntries",
            "relocate them, leave them out with a filter, or add what may stay to allowedEntries");
    faults.add(cause, new Fault(entry, source, entry, Facts.ALL_HOLD));
  }

  private static String nameOf(@Nullable ClassPathEntry source) {
    return source == null ? "" : source.name();
  }

  private static String whose(@Nullable ClassPathEntry source) {
    return source == null ? "entries that the build has made or merged" : "entries of %s";
  }
}
