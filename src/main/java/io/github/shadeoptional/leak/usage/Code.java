package io.github.shadeoptional.leak.usage;

import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.classes.ModuleDescriptor;
import io.github.shadeoptional.linker.program.JdkServices;
import io.github.shadeoptional.project.prediction.Bundled;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A jar, or a module's main or test code. Classes are named as in bytecode, such as {@code a/b/C};
 * {@code a/b/*} stands for a package that a wildcard import needs.
 */
public final class Code {
  public static final Code NONE = new Code(new Contents(emptySet()));

  /** For an artifact that is no jar, and that code may use in ways that do not show. */
  public static final Code OPAQUE = opaque();

  /** Stands for all resources of a module, as if they were one class. */
  static final String RESOURCES = "META-INF";

  /** What a reader has found. */
  static final class Contents {
    final Set<String> classes;
    final Set<String> annotationsInSources = ConcurrentHashMap.newKeySet();
    final Set<String> javaModules = ConcurrentHashMap.newKeySet();
    final ServiceFiles services = new ServiceFiles();
    long bytes;
    volatile boolean hasResources;
    volatile boolean isCompiled;

    /** Asked once for each class, and only if there is a need. */
    Function<String, @Nullable ClassUses> parser = name -> null;

    Predicate<String> isAnnotation = name -> false;

    /** What refers to classes without being one: resources, and sources that define none. */
    Set<String> otherReferrers = emptySet();

    Contents(Set<String> classes) {
      this.classes = classes;
    }

    void addDescriptor(ModuleDescriptor module) {
      javaModules.add(javaModule(module.name));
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
  private final Map<String, ClassUses> parsed = new ConcurrentHashMap<>();
  private final Supplier<Set<String>> referrers = new Lazy<>(this::parseAll);
  private final Supplier<Set<String>> packages = new Lazy<>(this::findPackages);
  private final Map<ReferenceKind, Set<String>> references = new ConcurrentHashMap<>();
  private final Map<ReferenceKind, Map<Code, Set<String>>> between = new ConcurrentHashMap<>();
  private final Supplier<Set<String>> names = new Lazy<>(() -> namesWithout(emptySet()));
  private final Supplier<Boolean> isAnnotationJar = new Lazy<>(this::hasMostlyAnnotations);

  Code(Contents contents) {
    this.contents = contents;
    classes = contents.classes;
    annotationsInSources = contents.annotationsInSources;
  }

  private Set<String> parseAll() {
    Set<String> all = new HashSet<>(Lists.concat(classes, contents.otherReferrers));
    all.parallelStream().forEach(this::usesOf);
    return all;
  }

  private Set<String> findPackages() {
    return Lists.mapToSet(classes, ClassNames::packageOf);
  }

  /** The folders that hold its classes. */
  public Set<String> packages() {
    return packages.get();
  }

  private static Code opaque() {
    Contents contents = new Contents(emptySet());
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
    if (classes.size() > LARGEST_ANNOTATION_JAR) {
      return false;
    }
    Collection<List<String>> families = Lists.group(classes, ClassNames::outermost).values();
    int others = 0;
    for (List<String> family : families) {
      if (family.stream().noneMatch(contents.isAnnotation) && 2 * ++others >= families.size()) {
        return false;
      }
    }
    return !families.isEmpty();
  }

  /** What it refers to outside itself. */
  public Set<String> references() {
    return references(ReferenceKind.ANY);
  }

  public Set<String> references(ReferenceKind kind) {
    return references.computeIfAbsent(kind, unused -> referencesOf(referrers.get(), kind));
  }

  /** The names of another's to which it refers. Each module asks this of each pair that it has. */
  public Set<String> referencesTo(Code other, ReferenceKind kind) {
    return references(kind).isEmpty()
        ? emptySet()
        : between
            .computeIfAbsent(kind, unused -> new ConcurrentHashMap<>())
            .computeIfAbsent(other, unused -> common(other.names(), references(kind)));
  }

  /**
   * The references of the classes that a caller names, and those to which they lead by {@code
   * steps}.
   */
  public Set<String> referencesFrom(Set<String> named, ReferenceKind steps, ReferenceKind kind) {
    return referencesOf(
        Lists.closure(common(classes, named), name -> referencesIn(name, steps)), kind);
  }

  /** Those of the names to which the classes refer that an execution lets into its jar. */
  public Set<String> referredAmong(Set<String> sought, Bundled library) {
    Set<String> referred = common(sought, references());
    if (referred.isEmpty() || library.by.rewrite.keepsAllClasses()) {
      return referred;
    }
    Predicate<String> refers = name -> !disjoint(referred, referencesIn(name, ReferenceKind.ANY));
    Predicate<String> stays = name -> !library.by.rewrite.drops(library.key(), name + ".class");
    return common(
        referred,
        referencesOf(Lists.filter(referrers.get(), refers.and(stays)), ReferenceKind.ANY));
  }

  /** What some of its classes refer to outside it. */
  public Set<String> referencesOf(Collection<String> some, ReferenceKind kind) {
    Set<String> outside = new HashSet<>();
    some.forEach(name -> outside.addAll(referencesIn(name, kind)));
    outside.removeIf(classes::contains);
    return outside;
  }

  private List<String> referencesIn(String className, ReferenceKind kind) {
    ClassUses its = usesOf(className);
    return its == null ? emptyList() : kind.in(its);
  }

  public static Set<String> common(Set<String> some, Set<String> others) {
    if (some.size() > others.size()) {
      return common(others, some);
    }
    Set<String> both = new HashSet<>();
    for (String name : some) {
      if (others.contains(name)) {
        both.add(name);
      }
    }
    return both.isEmpty() ? emptySet() : both;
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
        left.add(wildcardFor(name));
      }
    }
    copied.forEach(name -> left.remove(wildcardFor(name)));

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
            JdkServices.isLoadedByJdk(service) || contents.services.ofFrameworks.contains(service));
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
    ClassUses known = parsed.get(className);
    if (known != null) {
      return known;
    }
    ClassUses uses = contents.parser.apply(className);
    if (uses != null) {
      parsed.put(className, uses);
    }
    return uses;
  }

  /** What a module's resources name. */
  public List<String> namedInResources() {
    return contents.hasResources && contents.bytes == 0
        ? Optional.ofNullable(usesOf(RESOURCES)).map(ClassUses::all).orElse(emptyList())
        : emptyList();
  }

  private static String wildcardFor(String className) {
    return ClassNames.packageOf(className) + '*';
  }

  /** How a {@code requires} names a Java module. */
  static String javaModule(String name) {
    return "module " + name;
  }
}
