package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Filter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The remedies for what a filter or minimizeJar has left out. */
final class FilterRemedies {
  /** With more needed classes than this in a package, the pattern is the package. */
  private static final int FEW = 5;

  private static final int LONGEST_LIST = 8;

  private final OpenJar jar;

  FilterRemedies(OpenJar jar) {
    this.jar = jar;
  }

  /** A filter is someone's decision, so it is undone only for what the jar cannot do without. */
  Remedy unfilter(List<Fault> faults) {
    Set<BundlerEdit> removals = new LinkedHashSet<>();
    Map<Filter, Set<String>> inclusions = new LinkedHashMap<>();
    Map<Filter, Execution> owners = new HashMap<>();
    Set<String> needed = new HashSet<>();
    for (Fault fault : Lists.filter(faults, each -> each.isNeeded)) {
      needed.add(removedEntry(fault));
      for (Removals.Hit hit :
          Removals.filtersOf(jar, requireNonNull(fault.source), removedEntry(fault))) {
        if (hit.execution.rewrite.shade == null) {
          return Remedy.choice(
              "change the includes and excludes that "
                  + hit.execution.id.plugin
                  + " unpacks with, so that they let this through");
        }
        owners.put(hit.filter, hit.execution);
        if (!hit.filter.isIncluded(hit.entry)) {
          inclusions.computeIfAbsent(hit.filter, unused -> new TreeSet<>()).add(hit.entry);
        }
        for (EntryPattern exclude : hit.filter.excludesOf(hit.entry)) {
          removals.add(
              BundlerEdit.of(
                  BundlerEdit.Action.REMOVE_EXCLUDE,
                  hit.execution.id.name,
                  exclude.location,
                  hit.filter.artifact,
                  singletonList(exclude.text)));
        }
      }
    }
    List<BundlerEdit> edits = new ArrayList<>();
    removals.forEach(edit -> edits.add(withWhatComesBack(edit, needed)));
    inclusions.forEach(
        (filter, entries) ->
            edits.add(
                BundlerEdit.of(
                    BundlerEdit.Action.ADD_INCLUDES,
                    requireNonNull(owners.get(filter)).id.name,
                    filter.location,
                    filter.artifact,
                    patternsFor(entries))));
    if (edits.isEmpty()) {
      return Remedy.choice("let these entries through the filter if the jar's users need them");
    }

    return Remedy.byEdits(edits);
  }

  /** A provider is lost with its class, or else with its service file. */
  private String removedEntry(Fault fault) {
    boolean isProvider = fault.need != null && fault.need.kind() == Unmet.Kind.LOST_PROVIDER;
    String provider = isProvider ? requireNonNull(fault.need).oldClass() : "";
    return isProvider && jar.origins.inJar(provider) == null ? provider + ".class" : fault.oldEntry;
  }

  private BundlerEdit withWhatComesBack(BundlerEdit removal, Set<String> needed) {
    SortedSet<String> returning = new TreeSet<>();
    for (ClassPathEntry source : jar.sources()) {
      for (String entry : source.archive.entries()) {
        if (!needed.contains(entry)
            && isDroppedOnlyBy(removal, Removals.filtersOf(jar, source, entry))) {
          returning.add(entry);
        }
      }
    }
    return removal.withSideEffect(
        returning.isEmpty()
            ? "which brings back nothing else"
            : format(
                "which also brings back %s, such as %s",
                Words.count(returning.size(), "other entry", "other entries"), returning.first()));
  }

  private static boolean isDroppedOnlyBy(BundlerEdit removal, List<Removals.Hit> hits) {
    for (Removals.Hit hit : hits) {
      List<String> excludes =
          Lists.mapDistinct(hit.filter.excludesOf(hit.entry), each -> each.text);
      if (!hit.filter.isIncluded(hit.entry)
          || !hit.filter.artifact.equals(removal.subject())
          || !excludes.equals(removal.values())) {
        return false;
      }
    }
    return !hits.isEmpty();
  }

  static BundlerEdit signatures(Execution execution) {
    return BundlerEdit.of(
        BundlerEdit.Action.EXCLUDE_FILES,
        execution.id.name,
        execution.id.location,
        "*:*",
        BundlerEdit.SIGNATURES);
  }

  /**
   * Shade keeps a class of a library that a filter includes by name, with all that this class
   * refers to.
   */
  Remedy keep(List<Fault> faults, Execution execution) {
    boolean hasNeeded = faults.stream().anyMatch(each -> each.isNeeded);
    Map<String, Set<String>> byLibrary = new TreeMap<>();
    for (Fault fault :
        Lists.filter(faults, each -> hasNeeded ? each.isNeeded : each.reached.isAtAll())) {
      String name = removedEntry(fault).replaceFirst("\\.class$", "");
      if (requireNonNull(fault.source).library == null) {
        return Remedy.choice(
            "add "
                + Words.javaName(name)
                + " to the entryPoints of maven-shade-plugin, since no filter keeps a class of the"
                + " module itself");
      }
      byLibrary
          .computeIfAbsent(jar.keyOf(fault.source).withoutType(), unused -> new TreeSet<>())
          .add(name);
    }
    if (byLibrary.isEmpty()) {
      return Remedy.choice("have a filter include these classes if the jar's users need them");
    }
    List<BundlerEdit> edits = new ArrayList<>();
    byLibrary.forEach(
        (library, classes) ->
            edits.add(
                BundlerEdit.of(
                    BundlerEdit.Action.KEEP_CLASSES,
                    execution.id.name,
                    execution.id.location,
                    library,
                    shortened(patternsFor(classes)))));
    return Remedy.byEdits(edits);
  }

  /** To keep more does no harm, and nobody would write a long list. */
  private static List<String> shortened(List<String> patterns) {
    return patterns.size() <= LONGEST_LIST
        ? patterns
        : singletonList(AcceptingPatterns.commonFolder(new TreeSet<>(patterns)) + "**");
  }

  /** Maven reads $$ in a POM as $, so wildcards stand for those. */
  private static List<String> patternsFor(Set<String> entries) {
    List<String> patterns = new ArrayList<>();
    Lists.group(entries, ClassNames::packageOf)
        .forEach(
            (folder, inside) ->
                patterns.addAll(inside.size() > FEW ? singletonList(folder + '*') : inside));
    return Lists.map(patterns, pattern -> pattern.replace("$$", "??"));
  }
}
