package io.github.shadeoptional.project.bundler;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.PluginLibrary;
import io.github.shadeoptional.project.bundler.config.WatchedIncludes;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Phases;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Resolved;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code jarjar} goal of jarjar-maven-plugin, which takes dependencies of every scope. */
public final class JarJarBundler {
  public static final Bundler BUNDLER =
      new Bundler(
          "org.sonatype.plugins:jarjar-maven-plugin",
          singletonList("jarjar"),
          "package",
          JarJarBundler::read);

  private JarJarBundler() {}

  private static void read(BoundExecution execution, BundlingBuilder jars) {
    Configuration config = execution.configuration;
    Path input = input(execution);
    Path output =
        config.child("output").isSet() ? execution.file(config.child("output").textOr("")) : input;
    // Its output, or in place a backup such as shade's, makes the plugin say "Already processed".
    boolean isNew =
        output.equals(input)
            ? jars.create(BundlingBuilder.backupOf(output))
            : jars.create(output) && !isMadeByTheBuild(output, execution);
    if (!isNew && !config.child("overwrite").flag(false)) {
      return;
    }
    boolean intoClasses = output.equals(execution.classFolder()) && execution.runsBeforeJar();
    boolean main = output.equals(execution.mainJarFile()) || intoClasses;
    Execution made =
        new Execution(
            execution.name,
            execution
                .output(main, "", intoClasses || input.equals(execution.mainJarFile()))
                .at(main ? null : output),
            selection(execution),
            rewrite(config));
    if (intoClasses) {
      jars.addToClassFolder(made);
    } else {
      jars.add(made);
    }
  }

  private static boolean isMadeByTheBuild(Path output, BoundExecution execution) {
    return output.equals(execution.mainJarFile())
        ? !execution.runsBeforeJar()
        : output.equals(execution.classFolder())
            && execution.name.position >= Phases.position("compile");
  }

  private static Path input(BoundExecution execution) {
    String input =
        execution.configuration.child("input").textOr(execution.mainJarFile().toString());
    return execution.file(
        input
            .replace("{classes}", execution.project.getBuild().getOutputDirectory())
            .replace("{test-classes}", execution.project.getBuild().getTestOutputDirectory()));
  }

  private static Selection selection(BoundExecution execution) {
    PluginLibrary library = new PluginLibrary(execution);
    Configuration includes = execution.configuration.child("includes");
    Configuration excludes = execution.configuration.child("excludes");
    Predicate<Resolved> takes = dependency -> !dependency.key().isPom();
    // Unlike with shade, an empty list of includes selects nothing.
    if (includes.exists()) {
      takes =
          takes.and(
              library.artifactFilter("StrictPatternIncludesArtifactFilter", includes.items()));
    }
    if (excludes.isSet()) {
      takes =
          takes.and(
              library.artifactFilter("StrictPatternExcludesArtifactFilter", excludes.items()));
    }
    return new Selection(
        takes,
        WatchedIncludes.among(
            includes,
            item ->
                library.artifactFilter(
                    "StrictPatternIncludesArtifactFilter", singletonList(item))));
  }

  private static Rewrite rewrite(Configuration config) {
    List<Rewrite.Relocation> relocations = new ArrayList<>();
    boolean leavesClassesOut = false;
    for (Configuration rule : config.child("rules").children()) {
      if (rule.child("result").isSet()) {
        String prefix =
            rule.child("pattern").textOr("").replaceFirst("\\*.*", "").replace('.', '/');
        relocations.add(
            new Rewrite.Relocation(
                rule.child("pattern").textOr(""),
                rule.child("result").textOr(""),
                rule.child("pattern").location(),
                path -> path.startsWith(prefix),
                newName(rule, prefix)));
      } else {
        leavesClassesOut = true;
      }
    }
    return new Rewrite(relocations, emptyList(), leavesClassesOut, null);
  }

  /** For the usual rule, whose one wildcard stands at the end. */
  private static @Nullable UnaryOperator<String> newName(Configuration rule, String prefix) {
    String result = rule.child("result").textOr("").replace('.', '/');
    return rule.child("pattern").textOr("").matches("[^*]*\\*\\*") && result.matches("[^@]*@[01]")
        ? name -> result.replace("@0", name).replace("@1", name.substring(prefix.length()))
        : null;
  }
}
