package io.github.shadeoptional.jar.needs;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The renaming between two programs: where each class of a jar has come from, whatever put it
 * there.
 */
public final class Provenance {
  /** A package that ends differently needs this many classes in common to count as the same. */
  private static final int CONVINCING = 4;

  /** A class as it was before bundling. */
  public static final class Origin {
    public final ClassPathEntry entry;
    public final String name;

    Origin(ClassPathEntry entry, String name) {
      this.entry = entry;
      this.name = name;
    }
  }

  private final ClassPathEntry jar;
  private final Set<ClassPathEntry> taken;
  private final List<UnaryOperator<String>> renamings;
  private final Map<String, Origin> byNewName = new HashMap<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Map<ClassPathEntry, List<String>> libraries = new LinkedHashMap<>();

  /**
   * {@code renamings} are those of the executions that have made the jar, in their order. Where two
   * of the libraries that those have {@code taken} have a class, the first counts, unless the jar
   * has the very bytes of the other. Any of the {@code dependencies} may have got in by unknown
   * means.
   */
  public Provenance(
      ClassPathEntry jar,
      List<ClassPathEntry> own,
      List<ClassPathEntry> taken,
      List<ClassPathEntry> dependencies,
      List<UnaryOperator<String>> renamings,
      Predicate<String> hasSource) {
    this.jar = jar;
    this.taken = new HashSet<>(taken);
    this.renamings = renamings;
    List<ClassPathEntry> candidates =
        Lists.mapDistinct(Lists.concat(taken, mostCompleteFirst(dependencies)), each -> each);
    for (ClassPathEntry folder : own) {
      for (String name : folder.classes()) {
        if (!isUnpacked(name, folder, candidates) || hasSource.test(name)) {
          claim(folder, name);
        }
      }
    }
    for (ClassPathEntry library : candidates) {
      library.classes().forEach(name -> claim(library, name));
    }
    inferRenamedPackages(Lists.concat(own, candidates));
    for (ClassPathEntry library : candidates) {
      libraries.put(library, new ArrayList<>());
    }
    for (String name : jar.classes()) {
      Origin origin = byNewName.get(name);
      if (origin != null && origin.entry.library != null) {
        requireNonNull(libraries.get(origin.entry)).add(name);
      }
    }
    libraries.values().removeIf(List::isEmpty);
  }

  /** A class is that of the library, and not of a large jar that bundles it with much else. */
  private List<ClassPathEntry> mostCompleteFirst(List<ClassPathEntry> libraries) {
    Map<ClassPathEntry, Double> lacking = new HashMap<>();
    for (ClassPathEntry library : libraries) {
      long absent = library.classes().stream().filter(name -> !jar.has(name)).count();
      lacking.put(library, (double) absent / Math.max(1, library.classes().size()));
    }
    return Lists.sorted(libraries, comparing(library -> requireNonNull(lacking.get(library))));
  }

  /** A library may have been unpacked among the module's classes, and jarjar renames it there. */
  private boolean isUnpacked(String name, ClassPathEntry folder, List<ClassPathEntry> candidates) {
    for (ClassPathEntry library : candidates) {
      if (library.has(name) && hasSameBytes(library, folder, name)) {
        return true;
      }
    }
    for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
      String old = name.substring(at + 1);
      if (configuredName(old).equals(name) && candidates.stream().anyMatch(each -> each.has(old))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasSameBytes(ClassPathEntry one, ClassPathEntry other, String className) {
    return one.checksumOf(className) == other.checksumOf(className);
  }

  /** A class meets the execution that takes it, and all later ones. */
  private void claim(ClassPathEntry entry, String name) {
    for (int first = 0; first <= renamings.size(); first++) {
      String newName = configuredName(name, first);
      if (jar.has(newName)
          && !isOfTakenLibrary(newName, entry)
          && !isClaimed(newName, entry, name)) {
        note(newName, entry, name);
        return;
      }
    }
  }

  /**
   * A taken library may have the entry although it is no class there, as under META-INF/versions.
   */
  private boolean isOfTakenLibrary(String newName, ClassPathEntry claimant) {
    if (claimant.library == null || taken.contains(claimant)) {
      return false;
    }
    String entry = jar.entryOf(newName);
    return taken.stream().anyMatch(library -> library.archive.has(entry));
  }

  private boolean isClaimed(String newName, ClassPathEntry entry, String name) {
    Origin known = byNewName.get(newName);
    if (known == null) {
      return false;
    }

    boolean isRival =
        known.entry.library != null
            && taken.contains(entry)
            && known.name.equals(name)
            && newName.equals(name);
    return !isRival || hasSameBytes(known.entry, jar, name) || !hasSameBytes(entry, jar, name);
  }

  /** What the configured relocations make of a class or a file, whether the jar has it or not. */
  public String configuredName(String name) {
    return configuredName(name, 0);
  }

  private String configuredName(String name, int firstExecution) {
    String newName = name;
    for (int i = firstExecution; i < renamings.size(); i++) {
      newName = renamings.get(i).apply(newName);
    }
    return newName;
  }

  private void note(String newName, ClassPathEntry entry, String name) {
    String shared = newName.intern();
    byNewName.put(shared, new Origin(entry, name));
    if (!newName.equals(name)) {
      renamed.putIfAbsent(name, shared);
    }
  }

  /** For a bundler whose configuration is not known: a package keeps the names of its classes. */
  private void inferRenamedPackages(List<ClassPathEntry> entries) {
    Map<String, List<String>> open = Lists.group(unknown(), ClassNames::packageOf);
    if (open.isEmpty()) {
      return;
    }
    Map<String, List<List<String>>> byFirstClass =
        Lists.group(open.values(), classes -> ClassNames.simpleName(classes.get(0)));
    for (ClassPathEntry entry : entries) {
      for (String name : entry.classes()) {
        List<List<String>> alike = byFirstClass.get(ClassNames.simpleName(name));
        if (alike != null) {
          alike.removeIf(classes -> claimPackage(classes, entry, ClassNames.packageOf(name)));
        }
      }
    }
  }

  private boolean claimPackage(List<String> classes, ClassPathEntry entry, String oldFolder) {
    UnaryOperator<String> oldName = each -> oldFolder + ClassNames.simpleName(each);
    boolean isConvincing =
        classes.size() >= CONVINCING
            || ClassNames.packageOf(classes.get(0)).endsWith('/' + oldFolder);
    if (!isConvincing || !classes.stream().map(oldName).allMatch(entry::has)) {
      return false;
    }
    classes.forEach(each -> note(each, entry, oldName.apply(each)));
    return true;
  }

  /** The classes that neither the module nor a dependency has. */
  public List<String> unknown() {
    return Lists.filter(
        jar.classes(),
        name -> !byNewName.containsKey(name) && !ClassNames.isVersioned(jar.entryOf(name)));
  }

  /** The libraries that have classes in the jar, with their names there. */
  public Map<ClassPathEntry, List<String>> libraries() {
    return libraries;
  }

  public @Nullable Origin of(String nameInJar) {
    return byNewName.get(nameInJar);
  }

  /** The name that the class has in the jar; null if it is not there. */
  public @Nullable String inJar(String oldName) {
    String newName = renamed.get(oldName);
    if (newName != null) {
      return newName;
    }
    Origin origin = byNewName.get(oldName);
    return origin != null && origin.name.equals(oldName) ? oldName : null;
  }

  /** Whether the jar has the class under another name. */
  public boolean isRenamed(String oldName) {
    return renamed.containsKey(oldName);
  }

  public boolean renamesAny() {
    return !renamed.isEmpty();
  }

  /** The name by which the jar's code knows the class, whether it is there or not. */
  public String newName(String oldName) {
    String inJar = inJar(oldName);
    return inJar != null ? inJar : configuredName(oldName);
  }

  public boolean isOwn(String nameInJar) {
    Origin origin = of(nameInJar);
    return origin != null && origin.entry.library == null;
  }

  /** The libraries that have a class under its old name. */
  public List<ClassPathEntry> notRelocated() {
    List<ClassPathEntry> found = new ArrayList<>();
    libraries.forEach(
        (library, classes) -> {
          if (classes.stream().anyMatch(name -> requireNonNull(of(name)).name.equals(name))) {
            found.add(library);
          }
        });
    return found;
  }

  /** Whether the jar's code may know a class of this library by another name. */
  boolean mayRename(ClassPathEntry library) {
    return library.classes().stream().anyMatch(name -> !newName(name).equals(name));
  }
}
