package io.github.shadeoptional.notice;

import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The lists that come with the siblings' jars which a module bundles. In the jar, one file takes
 * the place of another of its name.
 */
final class SiblingLists {
  private final ReactorBuild builds;
  private final NoticeSource source;
  private final Set<String> ownGroups;
  private final ModuleBuild build;

  /** By the sibling that the module bundles, the libraries inside its jar. */
  private final Map<ReactorModule, List<Coordinates>> bySibling = new LinkedHashMap<>();

  SiblingLists(ModuleBuild build, ReactorBuild builds, NoticeSource source, Set<String> ownGroups) {
    this.build = build;
    this.builds = builds;
    this.source = source;
    this.ownGroups = ownGroups;
    for (Resolved each : Lists.flatMap(build.jars.intoAnyJar(), build::contents)) {
      siblingOf(each).ifPresent(sibling -> bySibling.put(sibling, librariesIn(sibling)));
    }
    bySibling.values().removeIf(List::isEmpty);
  }

  private Optional<ReactorModule> siblingOf(Resolved dependency) {
    return builds
        .reactor
        .find(dependency.coordinates())
        .filter(sibling -> dependency.key().classifier.isEmpty() && !source.isSkipped(sibling));
  }

  private List<Coordinates> librariesIn(ReactorModule sibling) {
    List<Coordinates> libraries = new ArrayList<>();
    for (ReactorModule holder : Lists.closure(singleton(sibling), this::siblingsIn)) {
      libraries.addAll(
          Lists.filter(Lists.map(contentsOf(holder), Resolved::coordinates), this::isForeign));
    }
    return libraries;
  }

  private List<ReactorModule> siblingsIn(ReactorModule holder) {
    List<ReactorModule> siblings = new ArrayList<>();
    contentsOf(holder).forEach(each -> siblingOf(each).ifPresent(siblings::add));
    return siblings;
  }

  private List<Resolved> contentsOf(ReactorModule holder) {
    return Lists.map(builds.of(holder).mainJar().values(), each -> each.dependency);
  }

  private boolean isForeign(Coordinates library) {
    return !ownGroups.contains(library.key().groupId);
  }

  List<Coordinates> libraries() {
    return Lists.flatMap(bySibling.values(), each -> each);
  }

  /**
   * Whether shade keeps only one of several lists. Of another bundler, only the finished jar tells.
   */
  boolean areReplaced() {
    String place = placeOf(build.module);
    boolean haveOnePlace =
        place.startsWith("src/main/resources/")
            && bySibling.keySet().stream().allMatch(sibling -> placeOf(sibling).equals(place));
    if (bySibling.isEmpty() || !haveOnePlace) {
      return false;
    }
    boolean hasOwnList =
        source.fileOf(build.module).text().isPresent()
            || Shipped.inJarsOf(build).stream().anyMatch(this::isForeign);
    return (hasOwnList || bySibling.size() > 1)
        && build.jars.intoAnyJar().stream()
            .anyMatch(execution -> takesSibling(execution) && keepsOnlyOne(execution, place));
  }

  private boolean takesSibling(Execution execution) {
    return build.contents(execution).stream()
        .anyMatch(each -> siblingOf(each).filter(bySibling::containsKey).isPresent());
  }

  private static boolean keepsOnlyOne(Execution execution, String place) {
    ShadeOptions shade = execution.rewrite.shade;
    return shade != null
        && shade.transformers.stream()
            .noneMatch(
                each ->
                    each.implementation.contains("Notice")
                        || (!each.resource.isEmpty() && place.endsWith(each.resource)));
  }

  /** Relative to the module's folder. */
  private String placeOf(ReactorModule module) {
    String folder = ClassNames.packageOf(module.pom.file);
    String file = source.fileOf(module).location().file;
    return file.startsWith(folder) ? file.substring(folder.length()) : file;
  }
}
