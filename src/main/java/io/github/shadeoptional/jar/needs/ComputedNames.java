package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Collections.emptyMap;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Lookup;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import io.github.shadeoptional.linker.program.ValueFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * Finds the classes that are gone from a package in which reached code loads by a computed name.
 */
final class ComputedNames {

  private final Comparison comparison;
  private final Program program;

  ComputedNames(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> all() {
    Map<String, List<String>> lost =
        comparison.changes.get().hasLosses ? lostByPackage() : emptyMap();
    List<Unmet> found = new ArrayList<>();
    if (lost.isEmpty()) {
      return found;
    }
    for (TextSite site : comparison.sitesOf(text -> !packageAmong(text, lost).isEmpty())) {
      if (site.lookups(program).stream()
          .noneMatch(each -> each.sink == Sink.LOADS_CLASS && !each.isWhole)) {
        continue;
      }
      String folder = packageAmong(site.text(), lost);
      String start =
          prefixOf(site.text())
              .substring(Math.min(folder.length(), prefixOf(site.text()).length()));
      Set<String> withoutAlternative =
          withoutAlternative(site, start, requireNonNull(lost.get(folder)));
      for (String old : requireNonNull(lost.get(folder))) {
        if (ClassNames.simpleName(old).startsWith(start) && mayBeLoadedByName(old)) {
          Reached reached =
              withoutAlternative.contains(old) ? ofLoading(site) : program.ofNaming(site.user.now);
          found.add(missing(site, folder + ClassNames.simpleName(old), old, reached));
        }
      }
    }
    return found;
  }

  /**
   * By the package that they would have now, the classes that the jar has lost of its libraries.
   */
  private Map<String, List<String>> lostByPackage() {
    Map<String, List<String>> lost = new HashMap<>();
    for (ClassPathEntry source : comparison.before.entries) {
      if (program.path.entries.contains(source) && !comparison.host.masks(source)) {
        continue;
      }
      for (String old : source.classes()) {
        if (comparison.origins.inJar(old) == null
            && !comparison.finds(comparison.jar, comparison.origins.newName(old))) {
          lost.computeIfAbsent(
                  ClassNames.packageOf(comparison.origins.newName(old)),
                  unused -> new ArrayList<>())
              .add(old);
        }
      }
    }
    return lost;
  }

  private static String prefixOf(String text) {
    int hole = text.indexOf(ValueFlow.HOLE);
    return (hole < 0 ? text : text.substring(0, hole)).replace('.', '/');
  }

  /** The package that a string starts with, also if it lacks the final dot; empty if it is none. */
  private static String packageAmong(String text, Map<String, List<String>> lost) {
    String prefix = prefixOf(text);
    if (lost.containsKey(prefix + '/')) {
      return prefix + '/';
    }
    return lost.containsKey(ClassNames.packageOf(prefix)) ? ClassNames.packageOf(prefix) : "";
  }

  private boolean mayBeLoadedByName(String oldName) {
    ClassFile file = comparison.before.find(oldName);
    return file != null && !file.is(Opcodes.ACC_ABSTRACT) && !oldName.matches(".*\\$\\d.*");
  }

  private Unmet missing(TextSite site, String name, String oldName, Reached reached) {
    return site.user.lacking(
        Unmet.ofClass(Unmet.Kind.MISSING_COMPUTED_CLASS, name, oldName)
            .source(comparison.before.entryWith(oldName)),
        format(
            "loads a class whose name starts with '%s', as %s does",
            Words.javaName(prefixOf(site.text())), Words.javaName(name)),
        reached);
  }

  /**
   * If all classes are gone whose names start and end as the code's does, it finds none, whatever
   * lies between.
   */
  private Set<String> withoutAlternative(TextSite site, String start, List<String> lost) {
    String oldPrefix = ClassNames.packageOf(lost.get(0)) + start;
    Set<String> sure = new HashSet<>();
    for (String end : program.values.endingsOf(site.method, site.text())) {
      List<String> fitting = new ArrayList<>();
      for (ClassPathEntry source :
          comparison.before.entriesWithPackage(ClassNames.packageOf(oldPrefix))) {
        fitting.addAll(
            Lists.filter(
                source.classes(),
                name ->
                    name.startsWith(oldPrefix) && name.endsWith(end) && mayBeLoadedByName(name)));
      }
      if (lost.containsAll(fitting)) {
        sure.addAll(fitting);
      }
    }
    return sure;
  }

  private Reached ofLoading(TextSite site) {
    Reached reached = program.ofNaming(site.user.now);
    for (Lookup lookup :
        Lists.filter(site.lookups(program), each -> each.sink == Sink.LOADS_CLASS)) {
      reached = reached.or(program.ofLookup(site.method, lookup, Failure.CLASS_NOT_FOUND));
    }
    return reached;
  }
}
