package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.trial.TestBench;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Decides which of a module's jars are to be judged, and has them read or tried. */
public final class JarInspector implements AutoCloseable {
  private final ModuleBuild build;
  private final ReactorBuild builds;
  private final BuiltFiles files;
  private final Linker linker = Linker.forOneJar();
  private final Dependencies dependencies;

  private JarInspector(ModuleBuild build, ReactorBuild builds, BuiltFiles files) {
    this.build = build;
    this.builds = builds;
    this.files = files;
    dependencies = new Dependencies(build, builds, files, linker);
  }

  /** Empty for a jar that bundles no library and has no finding. */
  public static Optional<InspectedJar> inspect(
      BuiltJar jar,
      ModuleBuild build,
      ReactorBuild builds,
      BuiltFiles files,
      JarSettings settings) {
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      return inspector.inspect(jar, settings);
    }
  }

  /** Whether the jar holds no class of the libraries that its executions surely put there. */
  public static boolean isUnbundled(
      BuiltJar built, ModuleBuild build, ReactorBuild builds, BuiltFiles files) {
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      ClassPathEntry content = inspector.linker.open(null, built.file);
      Set<String> own =
          files
              .classFolder(build.module, false)
              .map(folder -> inspector.linker.open(null, folder).classes())
              .orElse(emptySet());
      return content.classes().stream()
              .allMatch(name -> own.contains(name) || files.hasSource(build.module, name))
          && built.keepsAllClasses()
          && inspector.dependencies.takenBy(built.executions).stream()
              .flatMap(library -> library.classes().stream())
              .anyMatch(name -> !content.has(name));
    }
  }

  /** The errors that the jars of its siblings cause on a module's class path. */
  public static List<Finding> inspectClassPath(
      ModuleBuild build, ReactorBuild builds, BuiltFiles files) {
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      return files
          .classFolder(build.module, false)
          .map(new HiddenClasses(build, builds, inspector.dependencies, inspector.linker)::in)
          .orElse(emptyList());
    }
  }

  /**
   * False where bundling changes nothing that a test could show, as with the empty library that
   * some builds add to each module.
   */
  public static boolean isWorthTrying(
      BuiltJar built, ModuleBuild build, ReactorBuild builds, BuiltFiles files) {
    if (build.bundledBy(built.executions).isEmpty()) {
      return false;
    }
    if (built.relocates() || !built.keepsAllClasses()) {
      return true;
    }
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      List<ClassPathEntry> taken = inspector.dependencies.takenBy(built.executions);
      return !inspector.dependencies.absent.isEmpty()
          || !taken.stream().allMatch(JarInspector::holdsOnlyPaperwork);
    }
  }

  private static boolean holdsOnlyPaperwork(ClassPathEntry library) {
    return library.classes().isEmpty() && library.files.stream().allMatch(FileKinds::isPaperwork);
  }

  /** {@code read} gives what reading the jar has found. */
  public static TriedJar tryTests(
      BuiltJar jar,
      ModuleBuild build,
      ReactorBuild builds,
      BuiltFiles files,
      JarSettings settings,
      TestBench bench,
      Supplier<List<Finding>> read) {
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      return inspector.tryTests(jar, settings, bench, read);
    }
  }

  private TriedJar tryTests(
      BuiltJar built, JarSettings settings, TestBench bench, Supplier<List<Finding>> read) {
    OpenJar jar = new OpenJar(built, build, dependencies, files, linker, settings);
    Optional<ClassPathEntry> tests =
        files.classFolder(build.module, true).map(folder -> linker.open(null, folder));
    Optional<String> obstacle = obstacleToTests(jar, tests);
    if (obstacle.isPresent()) {
      return TriedJar.notTried(files.nameOf(built.file), obstacle.get());
    }
    TrialPaths paths = new TrialPaths(jar, tests.get(), linker);
    if (!dependencies.absent.isEmpty()) {
      return TriedJar.notTried(
          files.nameOf(built.file),
          "the jar of " + Words.firstOf(dependencies.absent, 2) + " is not available");
    }
    TestFindings findings =
        new TestFindings(jar, new Causes(jar, builds), new Runs(jar, linker).asDependency(), read);
    return new JarTrial(jar, paths, files, bench).run(findings);
  }

  private static Optional<String> obstacleToTests(OpenJar jar, Optional<ClassPathEntry> tests) {
    if (!tests.isPresent() || tests.get().classes().isEmpty()) {
      return Optional.of("the module has no tests");
    }
    if (jar.repackager().isPresent()) {
      return Optional.of(jar.repackager().get().library + " has repackaged it");
    }
    boolean hasClasses =
        jar.before.entries.stream()
            .anyMatch(each -> each.library == null && !each.classes().isEmpty());
    if (hasClasses && jar.content.classes().stream().noneMatch(jar.origins::isOwn)) {
      return Optional.of("it holds none of the module's classes");
    }
    return Optional.empty();
  }

  private Optional<InspectedJar> inspect(BuiltJar built, JarSettings settings) {
    if (isPlain(built) && !hasPromises(built, settings)) {
      return Optional.empty();
    }
    OpenJar jar = new OpenJar(built, build, dependencies, files, linker, settings);
    boolean isThin = jar.bundlesNoClass();
    if (isThin && !mayHaveLostSomething(built) && !hasPromises(built, settings)) {
      return Optional.empty();
    }
    List<ClassPathEntry> notRelocated =
        Lists.concat(
            jar.origins.notRelocated(), Lists.filter(jar.nested, each -> each.library != null));
    InspectedJar result =
        new JarRule(jar, builds, linker)
            .judge(
                InspectedJar.of(files.nameOf(built.file))
                    .isMain(built.isMain && !isThin)
                    .libraries(jar.held().size() + jar.nested.size())
                    .notRelocated(Lists.map(notRelocated, ClassPathEntry::name))
                    .isRead(!jar.repackager().isPresent())
                    .withoutClasses(
                        Lists.filter(
                                jar.taken,
                                each -> !jar.held().contains(each) && !jar.nested.contains(each))
                            .size())
                    .minimized(jar.minimizedAway()));
    return isThin && result.findings().isEmpty() && result.ignored() == 0
        ? Optional.empty()
        : Optional.of(result);
  }

  /** A bundler has run, and the project's rules or the manifest say what must have come of it. */
  private boolean hasPromises(BuiltJar built, JarSettings settings) {
    return !built.executions.isEmpty()
        && (settings.hasOwnRules() || Launcher.isNamedIn(linker.open(null, built.file).archive));
  }

  /** Most modules bundle nothing, which shows without resolving or opening their dependencies. */
  private boolean isPlain(BuiltJar built) {
    ClassPathEntry content = linker.open(null, built.file);
    return content.versioned.isEmpty()
        && content.classes().stream().allMatch(name -> files.hasSource(build.module, name))
        && !mayHaveLostSomething(built)
        && (built.executions.isEmpty()
            || (build.bundledBy(built.executions).isEmpty()
                && content.files.stream().noneMatch(file -> file.endsWith(".jar"))));
  }

  /**
   * Without any library, a jar still suffers from a relocation, or from a side jar's reduced POM.
   */
  private boolean mayHaveLostSomething(BuiltJar built) {
    return built.relocates()
        || (built.isMain
            && build.jars.intoSideJars().stream().anyMatch(side -> side.reduction != null));
  }

  @Override
  public void close() {
    linker.close();
  }
}
