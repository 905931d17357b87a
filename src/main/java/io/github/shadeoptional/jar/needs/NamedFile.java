package io.github.shadeoptional.jar.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Lookup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A file that was there before bundling, and a place in reached code that names it. */
final class NamedFile {
  private static final String BUNDLE = ".properties";

  final TextSite site;

  /** What the code asks for now, and what it has asked for before. */
  final String entry;

  final String oldEntry;

  /**
   * The calls that are seen to read it. There are none where the name takes a way that is not
   * followed.
   */
  final List<Lookup> reads;

  private NamedFile(TextSite site, String entry, String oldEntry, List<Lookup> reads) {
    this.site = site;
    this.entry = entry;
    this.oldEntry = oldEntry;
    this.reads = reads;
  }

  static List<NamedFile> allIn(Comparison comparison) {
    Set<String> simpleNames = new HashSet<>();
    Map<String, Set<String>> wellKnown = new HashMap<>();
    for (ClassPathEntry source : comparison.before.entries) {
      for (String file : Lists.filter(source.files, each -> !FileKinds.isServiceFile(each))) {
        simpleNames.add(ClassNames.simpleName(file));
        if (file.startsWith("META-INF/s")) {
          WellKnownFile.of(file)
              .ifPresent(
                  known ->
                      wellKnown
                          .computeIfAbsent(known.spelling(file), unused -> new TreeSet<>())
                          .add(file));
        }
      }
    }
    List<NamedFile> named = new ArrayList<>();
    for (TextSite site :
        comparison.sitesOf(text -> wellKnown.containsKey(text) || mayName(text, simpleNames))) {
      if (wellKnown.containsKey(site.text())) {
        wellKnown
            .get(site.text())
            .forEach(file -> named.add(new NamedFile(site, file, file, emptyList())));
      } else {
        site.oldText().ifPresent(old -> addReadings(site, old, comparison, named));
      }
    }
    return named;
  }

  private static boolean mayName(String text, Set<String> simpleNames) {
    String last = ClassNames.simpleName(text);
    return simpleNames.contains(last)
        || simpleNames.contains(last.substring(last.lastIndexOf('.') + 1) + BUNDLE);
  }

  /** A string may be absolute, relative to a class, or the name of a ResourceBundle. */
  private static void addReadings(
      TextSite site, String oldText, Comparison comparison, List<NamedFile> named) {
    String text = site.text();
    Readings readings = new Readings(site, comparison, named);
    if (oldText.startsWith("/")) {
      readings.add(
          text.substring(1),
          oldText.substring(1),
          Sink.READS_NEAR_CLASS,
          Sink.READS_FIRST,
          Sink.READS_ALL);
      return;
    }
    readings.add(text, oldText, Sink.READS_FIRST, Sink.READS_ALL);
    readings.add(
        text.replace('.', '/') + BUNDLE, oldText.replace('.', '/') + BUNDLE, Sink.READS_BUNDLE);
    for (String base : basesOf(site)) {
      Provenance.Origin origin = comparison.origins.of(base);
      String oldBase = origin == null ? base : origin.name;
      readings.add(
          ClassNames.packageOf(base) + text,
          ClassNames.packageOf(oldBase) + oldText,
          Sink.READS_NEAR_CLASS);
    }
  }

  /**
   * The classes to which a name may be relative: the method's own, and those whose literals it has.
   */
  private static Collection<String> basesOf(TextSite site) {
    Map<String, String> byPackage = new LinkedHashMap<>();
    byPackage.put(ClassNames.packageOf(site.user.now.name), site.user.now.name);
    for (Reference reference : site.user.now.referencesOf(site.method.member)) {
      if (reference.kind == Reference.Kind.LITERAL) {
        byPackage.putIfAbsent(ClassNames.packageOf(reference.target), reference.target);
      }
    }
    return byPackage.values();
  }

  /** Adds each way to read a string that has found a file before, and that the code may mean. */
  private static final class Readings {
    private final TextSite site;
    private final Comparison comparison;
    private final List<NamedFile> named;
    private final Supplier<List<Lookup>> reads;

    Readings(TextSite site, Comparison comparison, List<NamedFile> named) {
      this.site = site;
      this.comparison = comparison;
      this.named = named;
      reads =
          new Lazy<>(
              () -> Lists.filter(site.lookups(comparison.after), each -> each.sink.readsFiles()));
    }

    void add(String entry, String oldEntry, Sink... sinks) {
      if (comparison.before.entriesWithFile(oldEntry).isEmpty()) {
        return;
      }
      List<Lookup> fitting =
          Lists.filter(reads.get(), each -> each.isWhole && asList(sinks).contains(each.sink));
      // With no read in sight, only a string that looks like a file's name is taken for one.
      boolean mayBeMeant = reads.get().isEmpty() && sinks[0] != Sink.READS_BUNDLE;
      if (!fitting.isEmpty() || mayBeMeant || WellKnownFile.of(oldEntry).isPresent()) {
        named.add(new NamedFile(site, entry, oldEntry, fitting));
      }
    }
  }

  boolean isWellKnown() {
    return WellKnownFile.of(oldEntry).isPresent();
  }

  Unmet.Builder need(Unmet.Kind kind) {
    return Unmet.of(kind, entry).oldEntry(oldEntry);
  }
}
