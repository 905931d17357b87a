package io.github.shadeoptional.rule;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Scopes;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.usage.Code;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds libraries that bundled code needs, and that the users of the published module lack. */
final class Stranded {
  private static final int NAMED = 4;

  private Stranded() {}

  static Optional<Warning> in(Build build, Builds builds, CodeIndex code, Settings settings) {
    List<String> needed = new ArrayList<>();
    List<String> unseen = new ArrayList<>();
    Location where = null;
    for (Resolved library : suspects(build, builds, settings)) {
      Code lacking = code.of(library.coordinates(), build.module).orElse(null);
      String doubt = null;
      for (Bundled user : build.bundledAbove(library.key())) {
        Code using = code.of(user.dependency.coordinates(), build.module).orElse(null);
        String item = library.key() + " (for " + user.key().artifactId + ")";
        if (lacking == null || using == null) {
          doubt = doubt == null ? item : doubt;
        } else if (lacking.isResourcesOnly()
            || !user.referredAmong(lacking.names(), using).isEmpty()) {
          needed.add(item);
          where = needed.size() == 1 ? user.dependency.route.start.location : where;
          doubt = null;
          break;
        }
      }
      if (doubt != null && (lacking == null || !(lacking.isEmpty() || lacking.isAnnotations()))) {
        unseen.add(doubt);
        where = where == null ? library.route.start.location : where;
      }
    }
    return where == null
        ? Optional.empty()
        : Optional.of(
            new Warning(Warning.Kind.STRANDED, where, message(build.module, needed, unseen)));
  }

  private static String message(ReactorModule module, List<String> needed, List<String> unseen) {
    List<String> claims = new ArrayList<>();
    if (!needed.isEmpty()) {
      claims.add("needs " + Words.firstOf(needed, NAMED));
    }
    if (!unseen.isEmpty()) {
      claims.add("may need " + Words.firstOf(unseen, NAMED));
    }
    return "stranded: bundled code "
        + String.join(" and ", claims)
        + ", which users of the published "
        + module.name()
        + " get neither in its jar nor from its POM"
        + (unseen.isEmpty() ? "" : " (could not look: the jars are not in the local repository)");
  }

  /** By the POMs alone, so that no jar is opened where all is well. */
  private static List<Resolved> suspects(Build build, Builds builds, Settings settings) {
    List<Resolved> suspects =
        build.tree().nodes().stream()
            .filter(
                each ->
                    Scopes.isCompileOrRuntime(each.scope)
                        && !each.key().isPom()
                        && !settings.ignores(each))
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
