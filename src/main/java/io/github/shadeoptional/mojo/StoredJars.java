package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.json.JarsJson;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** The file in which the executions of check-jar leave their results for one module. */
final class StoredJars {
  private final Path file;
  private final Path root;

  StoredJars(MavenProject project, MavenReactor reactor) {
    file = Paths.get(project.getBuild().getDirectory(), JarsJson.FILE);
    root = reactor.locations().root();
  }

  /** Empty if there is no file, or if a jar has been built since it was written. */
  Optional<List<InspectedJar>> read(List<BuiltJar> built) {
    long written = file.toFile().lastModified();
    boolean isCurrent =
        Files.isRegularFile(file)
            && built.stream().allMatch(jar -> jar.file.toFile().lastModified() <= written);
    return isCurrent ? Optional.of(JarsJson.read(file, root)) : Optional.empty();
  }

  /** Replaces the results of one execution, and keeps those of the module's others. */
  void replace(
      BuiltJars built,
      JarParameters execution,
      Optional<List<InspectedJar>> results,
      Console console) {
    List<InspectedJar> all = new ArrayList<>(results.orElse(emptyList()));
    try {
      List<InspectedJar> stored =
          execution.allNames.size() > 1 ? read(built.all).orElse(emptyList()) : emptyList();
      all.addAll(
          Lists.filter(
              stored,
              jar ->
                  execution.allNames.contains(jar.judgedBy())
                      && !jar.judgedBy().equals(execution.name)));
    } catch (FileAccessException e) {
      console.warn(e.explanation());
    }
    all.sort(comparing(InspectedJar::judgedBy));
    // An empty list tells the report that a module which bundles has been judged.
    boolean hasNothingToSay = all.isEmpty() && !(results.isPresent() && built.bundles());
    OutputFiles.replace(
        file, hasNothingToSay ? "" : JarsJson.of(built.build.module, all), console::warn);
  }
}
