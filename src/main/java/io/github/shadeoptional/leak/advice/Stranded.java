package io.github.shadeoptional.leak.advice;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds libraries that bundled code needs, and that the users of the published module lack. */
final class Stranded {
  private static final int NAMED = 4;

  private Stranded() {}

  static List<Finding> in(
      ModuleBuild build,
      ReactorBuild builds,
      CodeIndex code,
      Settings settings,
      Predicate<Resolved> explained) {
    if (!build.bundlesAny(settings.allJars)) {
      return emptyList();
    }

    List<String> needed = new ArrayList<>();
    List<String> unseen = new ArrayList<>();
    Location where = null;
    for (Resolved library : Lists.filter(suspects(build, builds, settings), explained.negate())) {
      Code lacking = code.of(library.coordinates(), build.module).orElse(null);
      String doubt = null;
      for (Bundled user : build.bundledAbove(library.key())) {
        // Without the library's jar, a sibling's sources would be read in vain.
        Code using =
            lacking == null
                ? null
                : code.of(user.dependency.coordinates(), build.module).orElse(null);
        String item = library.key() + " (for " + user.key().artifactId + ")";
        if (lacking == null || using == null) {
          doubt = doubt == null ? item : doubt;
        } else if (lacking.isResourcesOnly() || needsToRun(user, using, lacking, builds)) {
          needed.add(item);
          where = needed.size() == 1 ? user.dependency.route.start.location : where;
          doubt = null;
          break;
        }
      }
      if (doubt != null && (lacking == null || !(lacking.isEmpty() || lacking.isAnnotationJar()))) {
        unseen.add(doubt);
        where = where == null ? library.route.start.location : where;
      }
    }
    return where == null
        ? emptyList()
        : singletonList(
            Finding.warning(
                FindingKind.STRANDED, "", where, message(build.module, needed, unseen)));
  }

  /** A sibling is read from its sources, which also name annotations. */
  private static boolean needsToRun(Bundled user, Code using, Code library, ReactorBuild builds) {
    boolean isSibling = builds.reactor.find(user.dependency.coordinates()).isPresent();
    return !library.annotationsInSources.containsAll(using.referredAmong(library.names(), user))
        && !(isSibling && library.isAnnotationJar());
  }

  private static String message(ReactorModule module, List<String> needed, List<String> unseen) {
    List<String> claims = new ArrayList<>();
    if (!needed.isEmpty()) {
      claims.add("needs " + Words.firstOf(needed, NAMED));
    }
    if (!unseen.isEmpty()) {
      claims.add("may need " + Words.firstOf(unseen, NAMED));
    }
    return format(
        "bundled code %s, which users of the published %s get neither in its jar nor from its"
            + " POM%s",
        String.join(" and ", claims),
        module.name(),
        unseen.isEmpty() ? "" : " (the jars that would show it were not read)");
  }

  /** By the POMs alone, so that no jar is opened where all is well. */
  private static List<Resolved> suspects(
      ModuleBuild build, ReactorBuild builds, Settings settings) {
    List<Resolved> suspects =
        build.tree().nodes().stream()
            .filter(
                each ->
                    Scopes.isCompileOrRuntime(each.scope)
                        && !each.key().isPom()
                        && !settings.ignores(each))
            .filter(each -> !builds.contexts.apply(build.module).isProvidedByHost(each))
            .filter(
                each ->
                    !build.mainJar().containsKey(each.key())
                        && !build.bundledAbove(each.key()).isEmpty())
            .collect(toList());
    if (!suspects.isEmpty()) {
      Set<ArtifactKey> available = new HashSet<>();
      for (Resolved received : builds.publishedView(build).nodes()) {
        available.add(received.key());
        available.addAll(builds.inside(received.coordinates()));
      }
      build
          .mainJar()
          .values()
          .forEach(each -> available.addAll(builds.inside(each.dependency.coordinates())));
      suspects.removeIf(library -> available.contains(library.key()));
    }
    return suspects;
  }
}
