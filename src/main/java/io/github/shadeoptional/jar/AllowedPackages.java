package io.github.shadeoptional.jar;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the classes that lie outside the packages which the project allows. */
final class AllowedPackages {
  private static final int NAMED = 4;

  private final OpenJar jar;
  private final List<String> allowed;
  private final List<String> folders;

  AllowedPackages(OpenJar jar, List<String> allowed) {
    this.jar = jar;
    this.allowed = allowed;
    folders = Lists.map(allowed, each -> each.replace('.', '/') + '/');
  }

  boolean allows(String classEntry) {
    return folders.stream().anyMatch(ClassNames.ofEntry(classEntry)::startsWith);
  }

  void addIfOutside(String entry, EntrySources sources, Faults faults) {
    if (!allows(entry)) {
      ClassPathEntry source = sources.of(entry);
      faults.add(causeOf(source), new Fault(entry, source, entry, Facts.ALL_HOLD));
    }
  }

  private Cause causeOf(@Nullable ClassPathEntry source) {
    String what =
        "classes"
            + (source == null ? "" : " of %s")
            + " lie outside "
            + Words.firstOf(allowed, NAMED);
    return new Cause(
        FindingKind.FOREIGN_PACKAGE,
        source == null ? "" : source.name(),
        jar.locationOf(source),
        what,
        this::remedy);
  }

  private Remedy remedy(List<Fault> faults) {
    return Remedy.choice(
        format(
            "relocate %s into %s, or add what may stay to allowedPackages",
            Words.firstOf(
                Lists.map(
                    topPackages(Lists.map(faults, each -> ClassNames.ofEntry(each.entry))),
                    name -> name.isEmpty() ? "the unnamed package" : name),
                NAMED),
            allowed.get(0)));
  }

  /**
   * The packages that have such classes, without those below them. Their common start would be too
   * wide.
   */
  static List<String> topPackages(List<String> classes) {
    List<String> top = new ArrayList<>();
    for (String folder : new TreeSet<>(Lists.map(classes, ClassNames::packageOf))) {
      if (top.isEmpty()
          || top.get(top.size() - 1).isEmpty()
          || !folder.startsWith(top.get(top.size() - 1))) {
        top.add(folder);
      }
    }
    return Lists.map(top, folder -> Words.javaName(folder.replaceFirst("/$", "")));
  }
}
