package io.github.shadeoptional.run;

import static java.util.Arrays.asList;

import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.GoalScope;
import io.github.shadeoptional.run.workspace.JarLocator;
import io.github.shadeoptional.run.workspace.JarParameters;
import java.io.File;
import java.util.List;

/** A module's build with its files: as it is, or as a trial of some edits has made it. */
public final class ModuleView {
  final ModuleBuild build;
  final ReactorBuild builds;
  final BuiltFiles files;
  final JarLocator.Search search;
  private final boolean isTrial;

  private ModuleView(
      ReactorModule module,
      ReactorBuild builds,
      BuiltFiles files,
      JarLocator.Search search,
      boolean isTrial) {
    this.builds = builds;
    this.files = files;
    this.search = search;
    this.isTrial = isTrial;
    build = builds.of(module);
  }

  static ModuleView of(ReactorModule module, GoalScope scope, JarLocator.Search search) {
    return new ModuleView(module, scope.builds, scope.files(search), search, false);
  }

  public static ModuleView ofTrial(ReactorModule module, ReactorBuild builds, BuiltFiles files) {
    return new ModuleView(module, builds, files, JarLocator.Search.DOWNLOAD, true);
  }

  /**
   * Equal where a verdict on a jar can be used again. An edit may change the verdict on a jar whose
   * bytes stay.
   */
  List<Object> keyOf(BuiltJar jar, JarParameters parameters) {
    File file = jar.file.toFile();
    return asList(
        file, file.lastModified(), file.length(), parameters.identity(), isTrial ? this : "");
  }
}
