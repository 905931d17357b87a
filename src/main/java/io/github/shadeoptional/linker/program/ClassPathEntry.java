package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.ClassUses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One jar or folder on a class path. A class is parsed when it is first asked for, and then kept.
 */
public final class ClassPathEntry {
  /** A class of a later release could not be loaded before bundling either. */
  private static final double THIS_JVM =
      Math.max(9, Double.parseDouble(System.getProperty("java.specification.version")));

  /** Null for the module's own classes, and for the jar that is inspected. */
  public final @Nullable Coordinates library;

  public final Archive archive;
  public final boolean isMultiRelease;

  /** By their class, the entries under META-INF/versions. */
  public final Map<String, List<String>> versioned = new LinkedHashMap<>();

  /** The entries that are no classes. */
  public final List<String> files = new ArrayList<>();

  /** The folders that hold classes, each with its final slash. */
  public final Set<String> packages = new HashSet<>();

  /** The class files that were asked for, and could not be parsed. */
  public final Set<String> unreadable = ConcurrentHashMap.newKeySet();

  /** Null until a class is parsed. The keys never change, so threads may fill in values. */
  private final Map<String, @Nullable ClassFile> classes = new LinkedHashMap<>();

  private final Supplier<Map<String, List<String>>> services = new Lazy<>(this::readServices);

  private final Function<String, Optional<ClassFile>> parser;

  ClassPathEntry(
      @Nullable Coordinates library,
      Archive archive,
      Function<String, Optional<ClassFile>> parser) {
    this.parser = parser;
    this.library = library;
    this.archive = archive;
    archive.entries().forEach(this::add);
    isMultiRelease = Boolean.parseBoolean(archive.attribute("Multi-Release"));
    for (String className : versioned.keySet()) {
      if (ClassNames.isVersioned(entryOf(className))) {
        addClass(className);
      }
    }
  }

  private void add(String entry) {
    if (!ClassNames.isClass(entry)) {
      files.add(entry);
    } else if (ClassNames.isVersioned(entry)) {
      versioned.computeIfAbsent(ClassNames.ofEntry(entry), unused -> new ArrayList<>(1)).add(entry);
    } else {
      addClass(ClassNames.ofEntry(entry));
    }
  }

  private void addClass(String className) {
    classes.put(className.intern(), null);
    packages.add(ClassNames.packageOf(className));
  }

  /** The classes that a JVM finds here. */
  public Set<String> classes() {
    return classes.keySet();
  }

  public boolean has(String className) {
    return classes.containsKey(className);
  }

  /** The entry that this JVM takes for the class: the latest version that it can run. */
  public String entryOf(String className) {
    String chosen = className + ".class";
    if (isMultiRelease) {
      for (String entry : versioned.getOrDefault(className, emptyList())) {
        int release = ClassNames.releaseOf(entry);
        if (release <= THIS_JVM && release > ClassNames.releaseOf(chosen)) {
          chosen = entry;
        }
      }
    }
    return chosen;
  }

  /** The entries that another JVM, or another manifest, would take for the class. */
  public List<String> otherVersionsOf(String className) {
    List<String> all = versioned.get(className);
    if (all == null) {
      return emptyList();
    }
    List<String> others =
        Lists.filter(Lists.concat(singleton(className + ".class"), all), archive::has);
    others.remove(entryOf(className));
    return others;
  }

  /** Null for a class that is not here, or that is damaged. */
  public @Nullable ClassFile classFile(String className) {
    ClassFile known = classes.get(className);
    if (known != null || !has(className)) {
      return known;
    }
    ClassFile file = parse(entryOf(className));
    classes.replace(className, file);
    return file;
  }

  /** What any version of the class leads to. Null if it has none that can be parsed. */
  public @Nullable ClassUses usesOf(String className) {
    ClassFile taken = classFile(className);
    ClassUses uses = taken == null ? null : ClassUses.of(taken);
    for (String entry : otherVersionsOf(className)) {
      ClassFile other = parse(entry);
      if (other != null) {
        uses = uses == null ? ClassUses.of(other) : uses.and(ClassUses.of(other));
      }
    }
    return uses;
  }

  /** For another version of a class. The result is not kept. */
  public @Nullable ClassFile parse(String entry) {
    if (unreadable.contains(entry)) {
      return null;
    }
    ClassFile file = parser.apply(entry).orElse(null);
    if (file == null) {
      unreadable.add(entry);
    }
    return file;
  }

  public byte[] read(String className) {
    return archive.read(entryOf(className));
  }

  /** From each service to the providers that its file names. */
  public Map<String, List<String>> services() {
    return services.get();
  }

  private Map<String, List<String>> readServices() {
    Map<String, List<String>> found = new TreeMap<>();
    for (String file : Lists.filter(files, FileKinds::isServiceFile)) {
      found.put(FileKinds.serviceOf(file), FileKinds.providersIn(archive.text(file)));
    }
    return found;
  }

  /** For a sentence. */
  public String name() {
    return library == null ? "the module" : library.key().toString();
  }

  /** Equal for copies of a class that have the same bytes. */
  public long checksumOf(String className) {
    return archive.checksum(entryOf(className));
  }

  /**
   * Whether the JVM takes a versioned entry for the class that holds a class of another name, and
   * then throws.
   */
  public boolean isMisnamed(String className) {
    ClassFile file =
        isMultiRelease && versioned.containsKey(className) ? classFile(className) : null;
    return file != null && !file.name.equals(className);
  }
}
