package io.github.shadeoptional.usage;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.prediction.Bundled;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A jar, or a module's main or test code. Classes are named as in bytecode, such as {@code a/b/C};
 * {@code a/b/*} stands for a package that a wildcard import needs.
 */
public final class Code {
  public static final Code NONE = new Code(new Contents());

  /** Stands for all resources of a module, as if they were one class. */
  static final String RESOURCES = "META-INF";

  /** What a reader has found. The suppliers are asked once, and only if there is a need. */
  static final class Contents {
    final Set<String> classes = ConcurrentHashMap.newKeySet();
    final Set<String> annotationsInSources = ConcurrentHashMap.newKeySet();
    final Set<String> javaModules = ConcurrentHashMap.newKeySet();
    final ServiceFiles services = new ServiceFiles();
    long bytes;
    volatile boolean hasResources;
    volatile boolean isCompiled;
    Supplier<Map<String, ClassUses>> uses = Collections::emptyMap;
    Supplier<Set<String>> compiledAnnotations = Collections::emptySet;

    void addDescriptor(ClassFile module) {
      javaModules.add(javaModule(module.moduleName()));
      module.provides.forEach(
          (service, providers) -> providers.forEach(each -> services.add(service, each)));
    }
  }

  private static final int LARGEST_ANNOTATION_JAR = 1000;

  public final Set<String> classes;

  /**
   * The annotation types in a module's sources, which other sources name but do not need to run.
   */
  public final Set<String> annotationsInSources;

  private final Contents contents;
  private final Supplier<Map<String, ClassUses>> uses;

  private final Supplier<Set<String>> compiledAnnotations;
  private final Supplier<Set<String>> references = new Lazy<>(this::findReferences);
  private final Supplier<Set<String>> names = new Lazy<>(() -> namesWithout(emptySet()));
  private final Supplier<Boolean> isAnnotationJar = new Lazy<>(this::hasMostlyAnnotations);

  Code(Contents contents) {
    this.contents = contents;
    classes = contents.classes;
    annotationsInSources = contents.annotationsInSources;
    uses = new Lazy<>(contents.uses);
    compiledAnnotations = new Lazy<>(contents.compiledAnnotations);
  }

  /** For an artifact that is no jar, and that code may use in ways that do not show. */
  public static Code opaque() {
    Contents contents = new Contents();
    contents.hasResources = true;
    return new Code(contents);
  }

  /** The share of the jar's size that these classes stand for. */
  public long bytesOf(Set<String> some) {
    return classes.isEmpty()
        ? contents.bytes
        : contents.bytes * common(classes, some).size() / classes.size();
  }

  public boolean isEmpty() {
    return classes.isEmpty() && !contents.hasResources;
  }

  /** Data or native code, to which no bytecode refers. */
  public boolean isResourcesOnly() {
    return classes.isEmpty() && contents.hasResources;
  }

  public boolean isAnnotationJar() {
    return isAnnotationJar.get();
  }

  /** Such jars have a few enums and helpers too, and classes that only hold annotations. */
  private boolean hasMostlyAnnotations() {
    return classes.size() <= LARGEST_ANNOTATION_JAR
        && 2 * Lists.mapToSet(compiledAnnotations.get(), Code::outermost).size()
            > Lists.mapToSet(classes, Code::outermost).size();
  }

  private static String outermost(String name) {
    return name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
  }

  public boolean isAnnotation(String name) {
    return annotationsInSources.contains(name) || compiledAnnotations.get().contains(name);
  }

  /** What it refers to outside itself. */
  public Set<String> references() {
    return references.get();
  }

  private Set<String> findReferences() {
    Set<String> outside = new HashSet<>();
    uses.get().values().forEach(each -> outside.addAll(each.all()));
    outside.removeIf(classes::contains);
    return outside;
  }

  /** Those of the names to which some of its classes refer, such as those that a filter leaves. */
  public Set<String> referredAmong(Set<String> sought, Predicate<String> referrers) {
    Set<String> found = new HashSet<>();
    uses.get()
        .forEach(
            (name, its) -> {
              List<String> referred = its.all();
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

  /** What a caller that names these classes comes to refer to, by way of this code. */
  public Set<String> referencesFrom(Set<String> named) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(common(classes, named));
    while (!open.isEmpty()) {
      for (String referred :
          uses.get().getOrDefault(open.remove(), ClassUses.ofNames(emptyList())).all()) {
        if (reached.add(referred)) {
          open.add(referred);
        }
      }
    }
    reached.removeIf(classes::contains);
    return reached;
  }

  /** The names by which other code can depend on it. */
  public Set<String> names() {
    return names.get();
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

    return left;
  }

  /** Its services that lose a provider. {@code stays} tests a service and one of its providers. */
  public List<String> servicesLosing(BiPredicate<String, String> stays) {
    return Lists.filter(
        new TreeSet<>(providers().keySet()),
        service ->
            !requireNonNull(providers().get(service)).stream()
                .allMatch(provider -> stays.test(service, provider)));
  }

  public Map<String, Set<String>> providers() {
    return contents.services.providers();
  }

  /** The services that count as loaded wherever they are announced: the JDK's, and Spring's. */
  public List<String> servicesLoadedAnyway() {
    return Lists.filter(
        providers().keySet(),
        service ->
            ServiceFiles.isLoadedByJdk(service)
                || contents.services.ofFrameworks.contains(service));
  }

  /**
   * How {@code requires} and {@code import module} name it. No copy in another jar answers these.
   */
  public Set<String> javaModules() {
    return contents.javaModules;
  }

  /** For a module's code: whether classes have been built from it. */
  public boolean isCompiled() {
    return contents.isCompiled;
  }

  /** Null for a class that it does not have. */
  public @Nullable ClassUses usesOf(String className) {
    return uses.get().get(className);
  }

  /** What a module's resources name. */
  public List<String> namedInResources() {
    return contents.hasResources && contents.bytes == 0
        ? Optional.ofNullable(usesOf(RESOURCES)).map(ClassUses::all).orElse(emptyList())
        : emptyList();
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('/') + 1) + '*';
  }

  /** How a {@code requires} names a Java module. */
  static String javaModule(String name) {
    return "module " + name;
  }

  /** Those of the names to which the classes refer that an execution lets into its jar. */
  public Set<String> referredAmong(Set<String> sought, Bundled library) {
    Set<String> referred = common(sought, references());
    return referred.isEmpty() || library.by.rewrite.trims.isEmpty()
        ? referred
        : referredAmong(
            referred, name -> !library.by.rewrite.drops(library.key(), name + ".class"));
  }

  /** Like {@link #linkedAmong}, without those that a class may only probe for by name. */
  public Set<String> calledAmong(Set<String> sought) {
    return calledBy(classes, common(sought, references()));
  }

  /** The same, for some of its classes and those that they extend. */
  public Set<String> calledBy(Set<String> callers, Set<String> sought) {
    Set<String> called = new HashSet<>();
    Set<String> seen = common(classes, sought.isEmpty() ? sought : callers);
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      ClassUses its = usesOf(open.remove());
      if (its != null) {
        called.addAll(
            Lists.filter(its.links, name -> sought.contains(name) && !its.spelt.contains(name)));
        open.addAll(Lists.filter(its.parents, seen::add));
      }
    }
    return called;
  }

  /** Those of the names that its classes extend or implement. */
  public Set<String> parentsAmong(Set<String> sought) {
    return uses.get().values().stream()
        .flatMap(each -> each.parents.stream())
        .filter(sought::contains)
        .collect(toSet());
  }

  /** Those of the classes that its code names outside strings and resources. */
  public Set<String> linkedAmong(Set<String> sought) {
    Set<String> referred = common(sought, references());
    return referred.isEmpty()
        ? referred
        : uses.get().values().stream()
            .flatMap(each -> each.links.stream())
            .filter(referred::contains)
            .collect(toSet());
  }
}
