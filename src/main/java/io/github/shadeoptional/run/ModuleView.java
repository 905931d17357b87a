package io.github.shadeoptional.run;

import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.workspace.JarLocator;

/** A module's build with its files: as it is, or as a trial of some edits has made it. */
final class ModuleView {
  final ModuleBuild build;
  final ReactorBuild builds;
  final BuiltFiles files;
  final JarLocator.Search search;

  ModuleView(
      ReactorModule module, ReactorBuild builds, BuiltFiles files, JarLocator.Search search) {
    this.builds = builds;
    this.files = files;
    this.search = search;
    build = builds.of(module);
  }
}
