package io.github.shadeoptional.inspection;

import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.graph.Reach;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.graph.Route;
import io.github.shadeoptional.prediction.Bundled;
import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.Scopes;
import io.github.shadeoptional.rule.Rule;
import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.usage.Archive;
import io.github.shadeoptional.usage.Reachability;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds one jar to the rule: whatever could be loaded before bundling can be loaded after it. */
public final class JarInspector implements AutoCloseable {
  private final ModuleBuild build;
  private final ReactorBuild builds;
  private final BuiltFiles files;
  private final JarSettings settings;
  private final Supplier<Function<Coordinates, Optional<Coordinates>>> inBuild;
  private final List<Archive> opened = new ArrayList<>();
  private final Map<Coordinates, Optional<ClassPathEntry>> libraries = new LinkedHashMap<>();

  private JarInspector(
      ModuleBuild build, ReactorBuild builds, BuiltFiles files, JarSettings settings) {
    this.build = build;
    this.builds = builds;
    this.files = files;
    this.settings = settings;
    inBuild = new Lazy<>(() -> files.asInBuild(build.module));
  }

  /** Each of the module's jars that holds a dependency's classes. */
  public static List<InspectedJar> inspect(
      ModuleBuild build,
      ReactorBuild builds,
      BuiltFiles files,
      JarSettings settings,
      Predicate<String> classifiers) {
    List<InspectedJar> inspected = new ArrayList<>();
    try (JarInspector inspector = new JarInspector(build, builds, files, settings)) {
      Map<String, Path> jars = new TreeMap<>(files.jarsOf(build.module));
      jars.keySet().removeIf(classifiers.negate());
      jars.forEach(
          (classifier, file) -> inspector.inspect(classifier, file).ifPresent(inspected::add));
    }
    return inspected;
  }

  private Optional<InspectedJar> inspect(String classifier, Path file) {
    ClassPathEntry jar = open(null, file);
    if (jar.versioned.isEmpty()
        && jar.classes.stream().allMatch(name -> files.hasSource(build.module, name))) {
      return Optional.empty();
    }
    List<Execution> executions = build.jars.into(classifier);
    Map<ArtifactKey, Bundled> predicted = build.bundledBy(executions);
    List<Resolved> dependencies =
        asBuilt(Lists.filter(build.tree().nodes(), each -> !each.scope.equals(Scopes.TEST)));
    List<ClassPathEntry> taken =
        partsOf(asBuilt(Lists.map(predicted.values(), each -> each.dependency)));
    List<ClassPathEntry> candidates =
        Lists.mapDistinct(Lists.concat(taken, partsOf(dependencies)), part -> part);
    List<ClassPathEntry> own =
        Lists.map(
            files.classFolders(build.module, !classifier.isEmpty()), folder -> open(null, folder));
    Provenance origins = new Provenance(jar, own, candidates, executions);
    if (origins.libraries.isEmpty() && predicted.isEmpty()) {
      return Optional.empty();
    }
    Set<ClassPathEntry> inJar =
        new LinkedHashSet<>(Lists.concat(taken, origins.libraries.keySet()));
    List<ClassPathEntry> received = partsOf(builds.publishedView(build).nodes());
    List<ClassPathEntry> provided =
        Lists.filter(partsOf(asBuilt(providedByUsers(inJar))), part -> !received.contains(part));
    Comparison comparison =
        new Comparison(
            jar,
            origins,
            executions,
            new ClassPath(Lists.concat(own, Lists.concat(partsOf(dependencies), taken))),
            new ClassPath(Lists.concat(singleton(jar), Lists.concat(received, provided))),
            new HashSet<>(provided),
            new HashSet<>(taken));
    FaultCollector faults = faultsOf(comparison);
    if (classifier.isEmpty() || settings.leaks().allJars) {
      addUnseenLeaks(comparison, predicted.keySet(), faults);
    }
    return origins.libraries.isEmpty() && !libraries.containsValue(Optional.empty())
        ? Optional.empty()
        : Optional.of(
            InspectedJar.of(
                files.nameOf(file),
                origins.libraries.size(),
                Lists.map(origins.notRelocated(), ClassPathEntry::name),
                faults.findings(cause -> locationOf(cause, executions, predicted))));
  }

  private FaultCollector faultsOf(Comparison jar) {
    FaultCollector faults = new FaultCollector(settings.ignoredEntries());
    Linkage linkage = new Linkage(jar);
    List<String> roots = Lists.filter(jar.jar.classes, jar.origins::isOwn);
    String mainClass = jar.jar.archive.attribute("Main-Class").replace('.', '/');
    if (jar.after.has(mainClass) && !mainClass.isEmpty()) {
      roots.add(0, mainClass);
    } else if (jar.before.partWith(mainClass) != null) {
      faults.add(
          new LinkCauses(jar).ofMissing(mainClass, mainClass, jar.jar),
          true,
          mainClass + ".class",
          "the Main-Class is " + Words.javaName(mainClass));
    }
    Reachability reachable =
        new Reachability(linkage, uses -> uses.links).from(roots, LostServices.loadedByJdk(jar));
    linkage.report(reachable, faults);
    Set<ArtifactKey> inSiblings =
        new HashSet<>(
            Lists.flatMap(
                jar.before.parts,
                part -> part.library == null ? emptySet() : builds.inside(part.library)));
    new LostServices(jar, reachable, faults)
        .report(
            part ->
                part.library != null
                    && inSiblings.contains(part.library.key())
                    && !jar.isBundled(part));
    JarLayout layout = new JarLayout(jar, faults);
    layout.checkSignatures();
    layout.checkVersions();
    layout.checkDescriptors();
    layout.checkPackages(settings.allowedPackages());
    addUninspected(jar, linkage, faults);
    return faults;
  }

  /** Silence must not pass for a clean result. */
  private void addUninspected(Comparison jar, Linkage linkage, FaultCollector faults) {
    FaultCause unreadable =
        FaultCause.of(
            WarningKind.NOT_INSPECTED,
            null,
            "class files cannot be read, so nothing is known of them",
            "leave them out if they are damaged, or use a later release of this plugin if they are too new",
            "");
    linkage.unreadable.forEach(entry -> faults.add(unreadable, false, entry, entry));
    FaultCause unknown =
        FaultCause.of(
            WarningKind.NOT_INSPECTED,
            null,
            "classes come neither from the module nor from a dependency, so there is nothing to compare them with",
            "declare their library as a dependency",
            "");
    jar.origins
        .unknown()
        .forEach(name -> faults.add(unknown, false, jar.jar.entryOf(name), jar.jar.entryOf(name)));
    FaultCause absent =
        FaultCause.of(
            WarningKind.NOT_INSPECTED,
            null,
            "the jars of dependencies are not available, so references to them were not followed",
            "build the module with its dependencies (-am)",
            "");
    libraries.forEach(
        (library, part) -> {
          if (!part.isPresent()) {
            faults.add(absent, false, library.key().artifactId + ".jar", library.toString());
          }
        });
  }

  /** A user brings what is provided, and what the module calls optional and does not bundle. */
  private List<Resolved> providedByUsers(Set<ClassPathEntry> inJar) {
    Set<ArtifactKey> bundled = Lists.mapToSet(inJar, part -> requireNonNull(part.library).key());
    List<Declaration> left =
        Lists.filter(
            build.module.declarations,
            each ->
                !each.scope.equals(Scopes.TEST)
                    && (each.optional || !Scopes.isCompileOrRuntime(each.scope))
                    && !bundled.contains(each.key())
                    && (!each.optional || !each.key().isPom()));
    Reach beneath =
        build
            .walker()
            .from(
                Lists.map(
                    Lists.filter(left, each -> !each.scope.equals(Scopes.SYSTEM)),
                    each -> Route.startingAt(each, each.coordinates).asDeclaration()));
    return Lists.filter(
        build.tree().nodes(),
        each ->
            !each.scope.equals(Scopes.TEST)
                && (beneath.contains(each.key()) || !Scopes.isCompileOrRuntime(each.scope)));
  }

  private void addUnseenLeaks(Comparison jar, Set<ArtifactKey> predicted, FaultCollector faults) {
    jar.origins.libraries.forEach(
        (part, classes) -> {
          Resolved dependency = build.tree().get(requireNonNull(part.library).key());
          if (dependency != null
              && !predicted.contains(dependency.key())
              && Rule.leaks(build, dependency, settings.leaks())) {
            FaultCause cause =
                FaultCause.of(
                    WarningKind.UNSEEN_LEAK,
                    part,
                    part.name()
                        + " is in the jar and is also passed on, although no bundler that check knows puts it there",
                    dependency.route.isDirect()
                        ? "mark it optional"
                        : "mark " + dependency.route.start.key() + " optional, which brings it",
                    "<optional>" + settings.leaks().optionalValue + "</optional>");
            classes.forEach(
                name ->
                    faults.add(
                        cause, true, name + ".class", "the jar has " + Words.javaName(name)));
          }
        });
  }

  /**
   * The execution that takes the library, or else the last one, or else the library's declaration.
   */
  private Location locationOf(
      FaultCause cause, List<Execution> executions, Map<ArtifactKey, Bundled> predicted) {
    Optional<ArtifactKey> key =
        Optional.ofNullable(cause.part()).map(part -> part.library).map(Coordinates::key);
    if (executions.isEmpty() || cause.kind() == WarningKind.UNSEEN_LEAK) {
      return key.map(build.tree()::get)
          .map(each -> each.route.start.location)
          .orElse(build.module.pom);
    }
    return key.map(predicted::get)
        .map(each -> each.by)
        .orElse(executions.get(executions.size() - 1))
        .id
        .location;
  }

  /** What a bundler takes without depending on it is in no tree. */
  private List<Resolved> asBuilt(List<Resolved> predicted) {
    List<Resolved> real = new ArrayList<>();
    for (Resolved each : predicted) {
      (build.module.declarations.contains(each.route.start)
              ? inBuild.get().apply(each.coordinates())
              : Optional.of(each.coordinates()))
          .ifPresent(
              library ->
                  real.add(
                      library.equals(each.coordinates())
                          ? each
                          : new Resolved(
                              Route.startingAt(each.route.start, library),
                              each.scope,
                              each.optional)));
    }
    return real;
  }

  private List<ClassPathEntry> partsOf(Collection<Resolved> dependencies) {
    List<ClassPathEntry> parts = new ArrayList<>();
    for (Resolved each : Lists.filter(dependencies, it -> it.key().extension.equals("jar"))) {
      Optional<Path> onDisk =
          Optional.ofNullable(each.route.isDirect() ? each.route.start.systemPath : null)
              .map(Paths::get)
              .filter(Files::exists);
      libraries
          .computeIfAbsent(
              each.coordinates(),
              library ->
                  (each.scope.equals(Scopes.SYSTEM) ? onDisk : files.jarOf(library, build.module))
                      .map(file -> open(library, file)))
          .ifPresent(parts::add);
    }
    return parts;
  }

  private ClassPathEntry open(@Nullable Coordinates library, Path file) {
    Archive archive = Archive.open(file);
    opened.add(archive);
    return new ClassPathEntry(library, archive);
  }

  @Override
  public void close() {
    opened.forEach(Archive::close);
  }
}
