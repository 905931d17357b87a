package io.github.shadeoptional.usage;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.Lazy;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A jar, or a module's main or test code. Classes are named as in bytecode, such as {@code a/b/C};
 * {@code a/b/*} stands for a package that a wildcard import needs.
 */
public final class Code {
  public static final Code NONE = new Code(emptySet(), Collections::emptyMap, Traits.NONE);

  /** What a jar is like, apart from its classes. */
  static final class Traits {
    static final Traits NONE = new Traits(0, false, emptyMap(), () -> false);

    final long bytes;
    final boolean hasResources;

    /** From a name by which code asks for the jar, such as a service's, to a class that answers. */
    final Map<String, String> aliases;

    final Supplier<Boolean> mostlyAnnotations;

    Traits(
        long bytes,
        boolean hasResources,
        Map<String, String> aliases,
        Supplier<Boolean> mostlyAnnotations) {
      this.bytes = bytes;
      this.hasResources = hasResources;
      this.aliases = aliases;
      this.mostlyAnnotations = mostlyAnnotations;
    }
  }

  public final Set<String> classes;

  /**
   * The annotation types in a module's sources, which other sources name but do not need to run.
   */
  public final Set<String> annotationsInSources;

  private final Supplier<Map<String, List<String>>> referencesByClass;
  private final Supplier<Set<String>> references;
  private final Traits traits;
  private final Supplier<Set<String>> names = new Lazy<>(() -> namesWithout(emptySet()));

  Code(Set<String> classes, Supplier<Map<String, List<String>>> referencesByClass, Traits traits) {
    this(classes, referencesByClass, traits, emptySet());
  }

  Code(
      Set<String> classes,
      Supplier<Map<String, List<String>>> referencesByClass,
      Traits traits,
      Set<String> annotations) {
    this.annotationsInSources = annotations;
    this.classes = classes;
    this.referencesByClass = new Lazy<>(referencesByClass);
    this.references = new Lazy<>(this::findReferences);
    this.traits = traits;
  }

  /** For an artifact that is no jar, and that code may use in ways that do not show. */
  public static Code opaque() {
    return new Code(
        emptySet(), Collections::emptyMap, new Traits(0, true, emptyMap(), () -> false));
  }

  /** The share of the jar's size that these classes stand for. */
  public long bytesOf(Set<String> some) {
    return classes.isEmpty()
        ? traits.bytes
        : traits.bytes * common(classes, some).size() / classes.size();
  }

  public boolean isEmpty() {
    return classes.isEmpty() && !traits.hasResources;
  }

  /** Data or native code, to which no bytecode refers. */
  public boolean isResourcesOnly() {
    return classes.isEmpty() && traits.hasResources;
  }

  public boolean isAnnotationJar() {
    return traits.mostlyAnnotations.get();
  }

  /** What it refers to outside itself. */
  public Set<String> references() {
    return references.get();
  }

  private Set<String> findReferences() {
    Set<String> outside = new HashSet<>();
    referencesByClass.get().values().forEach(outside::addAll);
    outside.removeIf(classes::contains);
    return outside;
  }

  /** Those of the names to which some of its classes refer, such as those that a filter leaves. */
  public Set<String> referredAmong(Set<String> sought, Predicate<String> referrers) {
    Set<String> found = new HashSet<>();
    referencesByClass
        .get()
        .forEach(
            (name, referred) -> {
              if (referred.stream().anyMatch(sought::contains) && referrers.test(name)) {
                referred.stream().filter(sought::contains).forEach(found::add);
              }
            });
    return found;
  }

  public static Set<String> common(Set<String> some, Set<String> others) {
    return some.size() > others.size()
        ? common(others, some)
        : some.stream().filter(others::contains).collect(toSet());
  }

  /** The names by which other code can depend on it. */
  public Set<String> names() {
    return names.get();
  }

  /** What a caller that names these classes comes to refer to, by way of this code. */
  public Set<String> referencesFrom(Set<String> named) {
    Set<String> reached = new HashSet<>();
    Deque<String> open =
        classes.stream().filter(named::contains).collect(toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      for (String referred : referencesByClass.get().getOrDefault(open.remove(), emptyList())) {
        if (reached.add(referred)) {
          open.add(referred);
        }
      }
    }
    reached.removeIf(classes::contains);
    return reached;
  }

  /** The same, apart from those that some copy answers. */
  public Set<String> namesWithout(Set<String> copied) {
    Set<String> left = new HashSet<>();
    for (String name : classes) {
      if (!copied.contains(name)) {
        left.add(name);
        left.add(packageOf(name));
      }
    }
    copied.forEach(name -> left.remove(packageOf(name)));
    traits.aliases.forEach(
        (alias, answer) -> {
          if (!copied.contains(answer)) {
            left.add(alias);
          }
        });
    return left;
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('/') + 1) + '*';
  }

  /** How a {@code requires} names a Java module. */
  static String javaModule(String name) {
    return "module " + name;
  }
}
