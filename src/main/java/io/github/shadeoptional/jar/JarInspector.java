package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides which of a module's jars are to be judged, and judges them. */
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

  /** Each of the chosen jars that bundles a library, or that has a finding all the same. */
  public static List<InspectedJar> inspect(
      ModuleBuild build,
      ReactorBuild builds,
      BuiltFiles files,
      JarSettings settings,
      Predicate<BuiltJar> isChosen) {
    List<InspectedJar> inspected = new ArrayList<>();
    for (BuiltJar jar : Lists.filter(files.jarsOf(build.module), isChosen)) {
      // One linker for each jar, so that the classes of two large jars are not held at once.
      try (JarInspector inspector = new JarInspector(build, builds, files)) {
        inspector.inspect(jar, settings).ifPresent(inspected::add);
      }
    }
    return inspected;
  }

  /** Whether the whole rule is applied to the main jar, which then says all that the jar lacks. */
  public static boolean judgesMainJar(ModuleBuild build, ReactorBuild builds, BuiltFiles files) {
    try (JarInspector inspector = new JarInspector(build, builds, files)) {
      for (Bundled library : build.mainJar().values()) {
        Optional<Path> file =
            files
                .jarOf(library.dependency.coordinates(), build.module)
                .filter(unused -> library.key().extension.equals("jar"));
        if (file.isPresent()
            && !inspector
                .linker
                .open(library.dependency.coordinates(), file.get())
                .classes()
                .isEmpty()) {
          return true;
        }
      }
      return false;
    }
  }

  private Optional<InspectedJar> inspect(BuiltJar built, JarSettings settings) {
    if (isPlain(built)) {
      return Optional.empty();
    }
    OpenJar jar = new OpenJar(built, build, dependencies, files, linker, settings);
    boolean isThin = jar.bundlesNoClass();
    if (isThin && !mayHaveLostSomething(built) && !settings.hasOwnRules()) {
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
                    .notRelocated(Lists.map(notRelocated, ClassPathEntry::name)));
    return isThin && result.findings().isEmpty() && result.ignored() == 0
        ? Optional.empty()
        : Optional.of(result);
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
    boolean relocates =
        built.executions.stream().anyMatch(each -> !each.rewrite.relocations.isEmpty());
    return relocates
        || (built.isMain
            && build.jars.intoSideJars().stream().anyMatch(side -> side.reduction != null));
  }

  @Override
  public void close() {
    linker.close();
  }
}
