package io.github.shadeoptional.bundler;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Rewrite;
import io.github.shadeoptional.model.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The {@code jarjar} goal of jarjar-maven-plugin, which takes dependencies of every scope. */
final class JarJarBundler implements Bundler {
  @Override
  public String plugin() {
    return "org.sonatype.plugins:jarjar-maven-plugin";
  }

  @Override
  public List<String> goals() {
    return singletonList("jarjar");
  }

  @Override
  public String defaultPhase() {
    return "package";
  }

  @Override
  public void read(BoundExecution execution, PackagingBuilder packaging) {
    Configuration config = execution.configuration;
    Path input = input(execution);
    Path output =
        config.child("output").isSet() ? execution.file(config.child("output").textOr("")) : input;
    // Its output, or in place a backup such as shade's, makes the plugin say "Already processed".
    boolean isNew =
        output.equals(input)
            ? packaging.create(PackagingBuilder.backupOf(output))
            : packaging.create(output) && !isMadeByTheBuild(output, execution);
    if (!isNew && !config.child("overwrite").flag(false)) {
      return;
    }
    boolean intoClasses = output.equals(execution.classFolder()) && execution.runsBeforeJar();
    boolean main = output.equals(execution.mainJarFile()) || intoClasses;
    Bundling bundling =
        new Bundling(
            execution.name,
            execution.output(main, "", intoClasses || input.equals(execution.mainJarFile())),
            selection(execution),
            rewrite(config));
    if (intoClasses) {
      packaging.addToClassFolder(bundling);
    } else {
      packaging.add(bundling);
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
        includes.watchedIncludes(
            item ->
                library.artifactFilter(
                    "StrictPatternIncludesArtifactFilter", singletonList(item))));
  }

  private static Rewrite rewrite(Configuration config) {
    List<Predicate<String>> relocations = new ArrayList<>();
    List<Rewrite.Trim> trims = new ArrayList<>();
    for (Configuration rule : config.child("rules").children()) {
      if (rule.child("result").isSet()) {
        String prefix =
            rule.child("pattern").textOr("").replaceFirst("\\*.*", "").replace('.', '/');
        relocations.add(path -> path.startsWith(prefix));
      } else {
        trims.add(Rewrite.Trim.unpredictable());
      }
    }
    return new Rewrite(relocations, trims);
  }
}
