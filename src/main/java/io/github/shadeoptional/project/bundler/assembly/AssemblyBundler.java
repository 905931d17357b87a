package io.github.shadeoptional.project.bundler.assembly;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** maven-assembly-plugin, whose goals {@code attached} and {@code assembly} ended with 2.6. */
public final class AssemblyBundler {
  public static final Bundler BUNDLER =
      new Bundler(
          "org.apache.maven.plugins:maven-assembly-plugin",
          asList("single", "attached", "assembly"),
          null,
          AssemblyBundler::read);

  private AssemblyBundler() {}

  private static void read(BoundExecution execution, BundlingBuilder jars) {
    Configuration config = execution.configuration;
    boolean atRoot = execution.file(".").equals(config.reader.locations.root());
    if (AssemblyDescriptors.flag(execution, "skipAssembly", false)
        || config.child("dryRun", "assembly.dryRun").flag(false)
        || (AssemblyDescriptors.flag(execution, "runOnlyAtExecutionRoot", false) && !atRoot)) {
      return;
    }
    boolean mayBeMain =
        !AssemblyDescriptors.flag(execution, "appendAssemblyId", true) && execution.hasMainJar();
    BiConsumer<Location, String> doubts =
        (where, what) -> jars.cannotInterpret(execution.name, mayBeMain, where, what);
    try {
      AssemblyDescriptors descriptors = new AssemblyDescriptors(execution, doubts);
      for (Configuration assembly : descriptors.all()) {
        List<String> configured =
            execution.isAtLeast("2.2.2") ? config.child("formats").texts() : emptyList();
        if ((configured.isEmpty() ? assembly.child("formats").texts() : configured)
            .contains("jar")) {
          add(
              execution,
              assembly,
              new DependencySets(execution, unpackedIntoRoot(assembly, descriptors, doubts)),
              jars);
        }
      }
    } catch (CannotJudgeException e) {
      if (mayBeMain) {
        throw e;
      }
      jars.brokenSideJar(e.explanation());
    }
  }

  private static List<Configuration> unpackedIntoRoot(
      Configuration assembly,
      AssemblyDescriptors descriptors,
      BiConsumer<Location, String> doubts) {
    Configuration base = assembly.child("baseDirectory");
    boolean startsAtRoot =
        !assembly.child("includeBaseDirectory").flag(true) || (base.exists() && isRoot(base));
    List<Configuration> unpacked = new ArrayList<>();
    for (Configuration part :
        startsAtRoot
            ? descriptors.withComponents(assembly)
            : Collections.<Configuration>emptyList()) {
      part.child("dependencySets").children().stream()
          .filter(set -> set.child("unpack").flag(false) && isRoot(set.child("outputDirectory")))
          .forEach(unpacked::add);
      part.child("moduleSets").children().stream()
          .map(set -> set.child("binaries"))
          .filter(
              binaries ->
                  binaries.exists()
                      && binaries.child("unpack").flag(true)
                      && isRoot(binaries.child("outputDirectory")))
          .forEach(binaries -> doubts.accept(binaries.location(), "unpacks a moduleSet"));
    }
    unpacked.stream()
        .filter(set -> set.child("useProjectAttachments").flag(false))
        .forEach(set -> doubts.accept(set.location(), "unpacks the module's attached jars"));
    return unpacked;
  }

  private static boolean isRoot(Configuration directory) {
    return directory.textOr("").matches("[./\\\\]*");
  }

  private static void add(
      BoundExecution execution, Configuration assembly, DependencySets sets, BundlingBuilder jars) {
    String id = assembly.child("id").textOr("");
    Configuration config = execution.configuration;
    boolean appendsId = AssemblyDescriptors.flag(execution, "appendAssemblyId", true);
    // The goal "assembly" forks the build, and attaches to the fork's copy of the module.
    boolean attaches =
        AssemblyDescriptors.flag(execution, "attach", true) && !execution.goal.equals("assembly");

    String name =
        config.child("finalName").textOr(execution.project.getBuild().getFinalName())
            + (appendsId ? '-' + id : "");
    Path file = execution.outputDirectory().resolve(name + ".jar");
    // To read the module's own jar, the plugin moves it aside, where it stays the main artifact.
    boolean overwritesMainJar =
        file.equals(execution.mainJarFile())
            && (!sets.takeOwnJar() || execution.goal.equals("assembly"));
    boolean main =
        (attaches && !appendsId && execution.extension().equals("jar")) || overwritesMainJar;
    String classifier = attaches && appendsId ? id : "";

    // First the jar as such, which keeps or drops what was bundled before; then each set.

    jars.add(
        new Execution(
            execution.name,
            execution.output(main, classifier, main && sets.takeOwnJar()).at(file),
            Selection.NOTHING,
            Rewrite.NONE));
    sets.selections()
        .forEach(
            selection ->
                jars.add(
                    new Execution(
                        execution.name,
                        execution.output(main, classifier, true).at(file),
                        selection,
                        sets.rewrite())));
  }
}
