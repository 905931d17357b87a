package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Reads the files that reached code names, for what a bundler does not rewrite in them: the names
 * of classes that are relocated or gone, and keys that a relocation has rewritten in the code.
 */
final class NamesInFiles {
  /** Beyond this, a file is data and no configuration. */
  private static final int MOST_WORDS_KEPT = 50_000;

  private final Comparison comparison;
  private final Program program;
  private final Map<ClassPathEntry, Boolean> loadsComputedNames = new HashMap<>();

  /** By what the code has made of it, each key with the file that has it. */
  private final Map<String, NamedFile> keys = new HashMap<>();

  private final Map<String, String> oldKeys = new HashMap<>();
  private final List<Unmet> found = new ArrayList<>();

  NamesInFiles(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> of(List<NamedFile> files) {
    Map<String, NamedFile> surest = new TreeMap<>();
    for (NamedFile file : files) {
      boolean mayHoldNames =
          !FileKinds.isPaperwork(file.entry)
              && !FileKinds.isNativeLibrary(file.entry)
              && !file.entry.endsWith(".class");
      // A ResourceBundle holds messages, which may well mention a class.
      boolean isMessages =
          file.reads.stream().anyMatch(read -> read.sink == Sink.READS_BUNDLE)
              && !loadsComputedNames(file);
      if (mayHoldNames && !isMessages && comparison.jar.archive.has(file.entry)) {
        surest.merge(file.entry, file, (one, other) -> one.running.isCertain() ? one : other);
      }
    }
    surest.values().forEach(this::read);
    // A file may have been given the new keys as well.
    for (NamedFile file : new HashSet<>(keys.values())) {
      comparison.readWords(file.entry, (word, isValue) -> keys.remove(word));
    }
    if (!keys.isEmpty()) {
      comparison.sitesOf(keys::containsKey).forEach(this::compareKey);
    }
    return found;
  }

  private void read(NamedFile file) {
    Set<String> words = new TreeSet<>();
    Set<String> asKeys = new HashSet<>();
    Set<String> asClasses = new HashSet<>();
    StringBuilder previous = new StringBuilder();
    comparison.readWords(
        file.entry,
        (word, isValue) -> {
          if (words.size() < MOST_WORDS_KEPT && mayBeAffected(word)) {
            words.add(word);
            if (!isValue) {
              asKeys.add(word);
            }
            if (previous.toString().toLowerCase(Locale.ROOT).contains("class")) {
              asClasses.add(word);
            }
          }
          previous.replace(0, previous.length(), word);
        });
    for (String word : words) {
      String path = word.replace('.', '/');
      Optional<String> className = classNamed(path);
      String rewritten = Words.javaName(comparison.origins.configuredName(path));
      if (className.isPresent()) {
        compareClass(file, className.get(), asClasses.contains(word));
      } else if (asKeys.contains(word)) {
        keys.putIfAbsent(rewritten, file);
        oldKeys.put(rewritten, word);
      }
    }
  }

  /** Only such words are kept, so that a large file costs no memory. */
  private boolean mayBeAffected(String word) {
    if (word.indexOf('.') <= 0) {
      return false;
    }
    String path = word.replace('.', '/');
    return classNamed(path).isPresent() || !comparison.origins.configuredName(path).equals(path);
  }

  /** In a binary file, the length that stands before a name may read as a letter. */
  private Optional<String> classNamed(String path) {
    return Lists.first(
        asList(path, path.substring(1)), name -> comparison.before.entryWith(name) != null);
  }

  /** {@code isCalledClass} if the key or the attribute before the name says that it is a class. */
  private void compareClass(NamedFile file, String className, boolean isCalledClass) {
    if (comparison.finds(comparison.jar, className)) {
      return;
    }
    Unmet.Builder need =
        comparison.origins.isRenamed(className)
            ? file.need(Unmet.Kind.OLD_NAME_IN_FILE).oldClass(className)
            : Unmet.ofClass(Unmet.Kind.MISSING_CLASS, className, className);

    found.add(
        file.user.lacking(
            need.source(comparison.before.entryWith(className))
                .isByConvention(file.isByConvention() || !isModulesOwn(file)),
            format(
                "%s %s, which names %s",
                file.isByConvention() ? "leads to reading" : "reads",
                file.entry,
                Words.javaName(className)),
            ofLoadingFrom(file, isCalledClass)));
  }

  /**
   * A file may also list classes in order to deny them or to set their log level, and a binary may
   * hold any text.
   */
  private Reached ofLoadingFrom(NamedFile file, boolean isCalledClass) {
    if (file.convention().isPresent()) {
      return file.running;
    }
    if (!comparison.isText(file.entry)) {
      return file.running.inDoubt();
    }
    if (isModulesOwn(file) && isCalledClass) {
      return file.running.asCertain();
    }
    return loadsComputedNames(file) ? file.running : file.running.inDoubt();
  }

  private boolean isModulesOwn(NamedFile file) {
    return comparison.before.entriesWithFile(file.oldEntry).get(0).library == null;
  }

  /**
   * Whether the library that reads the file, or the module, surely loads a class by such a name.
   */
  private boolean loadsComputedNames(NamedFile file) {
    ClassPathEntry reader = comparison.sourceOf(file.user.now);
    return reader != null && loadsComputedNames.computeIfAbsent(reader, this::findComputedLoad);
  }

  private boolean findComputedLoad(ClassPathEntry reader) {
    for (String name : program.certainClasses()) {
      ClassFile file = requireNonNull(program.path.find(name));
      if (!comparison.origins.isOwn(name) && !reader.equals(comparison.sourceOf(file))) {
        continue;
      }
      for (int member = 0; member < file.memberCount(); member++) {
        boolean loads =
            file.referencesOf(member).stream()
                .anyMatch(each -> each.kind == Reference.Kind.LOADS_COMPUTED);
        if (loads && program.ofRunning(new Declared(file, member)).isCertain()) {
          return true;
        }
      }
    }
    return false;
  }

  private void compareKey(TextSite site) {
    NamedFile file = requireNonNull(keys.get(site.text()));
    String key = requireNonNull(oldKeys.get(site.text()));
    boolean isPackage =
        !comparison.before.entriesWithPackage(key.replace('.', '/') + '/').isEmpty();
    if (!isPackage && site.oldText().filter(key::equals).isPresent()) {
      found.add(
          site.user.lacking(
              file.need(Unmet.Kind.RENAMED_KEY)
                  .oldClass(key.replace('.', '/'))
                  .source(comparison.sourceOf(site.user.now)),
              format("asks for %s, but %s has the key %s", site.text(), file.entry, key),
              program.ofRunning(site.method).and(file.running)));
    }
  }
}
