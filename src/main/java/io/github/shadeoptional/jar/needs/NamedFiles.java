package io.github.shadeoptional.jar.needs;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Lookup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Finds who reads the files that bundling may have harmed. */
final class NamedFiles {
  private static final String BUNDLE = ".properties";

  private final Comparison comparison;
  private final List<NamedFile> named = new ArrayList<>();

  NamedFiles(Comparison comparison) {
    this.comparison = comparison;
  }

  List<NamedFile> all() {
    Set<String> simpleNames = new HashSet<>();
    Set<String> ofBundled = new TreeSet<>();
    for (ClassPathEntry source : comparison.before.entries) {
      for (String file : Lists.filter(source.files, each -> mayBeHarmed(each, source))) {
        simpleNames.add(ClassNames.simpleName(file));
        if (comparison.holds(source) || comparison.jar.archive.has(file)) {
          ofBundled.add(file);
        }
      }
    }
    if (simpleNames.isEmpty()) {
      return named;
    }
    for (TextSite site : comparison.sitesOf(text -> mayName(text, simpleNames))) {
      site.oldText().ifPresent(old -> addReadings(site, old));
    }
    Lists.group(ofBundled, Conventions::ofFile)
        .forEach(
            (convention, files) ->
                convention
                    .flatMap(each -> ConventionUse.of(each, comparison))
                    .ifPresent(use -> files.forEach(file -> named.add(new NamedFile(use, file)))));
    return named;
  }

  /** Where no class has changed, only a file matters that is gone or has a rival. */
  private boolean mayBeHarmed(String file, ClassPathEntry source) {
    if (FileKinds.isServiceFile(file)
        || FileKinds.isPartOfSignature(file)
        || ClassNames.isModuleDescriptor(file)) {
      return false;
    }
    if (comparison.changes.get().hasAny || !comparison.origins.configuredName(file).equals(file)) {
      return true;
    }
    if (!comparison.jar.archive.has(file)) {
      return comparison.host.masks(source) || !comparison.after.path.entries.contains(source);
    }
    return !FileKinds.isPaperwork(file)
        && comparison.jar.archive.checksum(file) != source.archive.checksum(file)
        && !isMergedWell(file);
  }

  private boolean isMergedWell(String file) {
    long content = comparison.jar.archive.checksum(file);
    return comparison.before.entriesWithFile(file).stream()
            .noneMatch(source -> source.archive.checksum(file) == content)
        && !Conventions.ofFile(file).filter(each -> !each.firstCopyWins.isEmpty()).isPresent();
  }

  private static boolean mayName(String text, Set<String> simpleNames) {
    String last = ClassNames.simpleName(text);
    return simpleNames.contains(last)
        || simpleNames.contains(last.substring(last.lastIndexOf('.') + 1) + BUNDLE);
  }

  /** A string may be absolute, relative to a class, or the name of a ResourceBundle. */
  private void addReadings(TextSite site, String oldText) {
    String text = site.text();
    Readings readings = new Readings(site);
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
  private final class Readings {
    private final TextSite site;
    private final Supplier<List<Lookup>> reads;

    Readings(TextSite site) {
      this.site = site;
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
      if (!fitting.isEmpty() || mayBeMeant || Conventions.ofFile(oldEntry).isPresent()) {
        named.add(new NamedFile(site, entry, oldEntry, fitting, comparison.after));
      }
    }
  }
}
