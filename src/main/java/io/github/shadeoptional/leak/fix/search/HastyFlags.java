package io.github.shadeoptional.leak.fix.search;

import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.rule.FlagsToLift;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.leak.usage.ReferenceKind;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds flags that hide a library which a sibling's sources import, as after a fix that was
 * interrupted. The planner then meets the siblings' uses as if those flags were still to be set.
 */
final class HastyFlags {
  private HastyFlags() {}

  /** Each module that has such flags, without them. */
  static Map<String, ReactorModule> lifted(
      ReactorBuild builds, CodeIndex code, Function<ReactorModule, ModuleBuild> unreduced) {
    Map<String, ReactorModule> lifted = new LinkedHashMap<>();
    Set<String> hiding = new HashSet<>();
    for (ReactorModule module : Lists.filter(builds.reactor.modules(), builds.reactor::isActive)) {
      try {
        if (builds.reactor.declaredSiblings(module).stream()
            .anyMatch(sibling -> hiding.contains(sibling.id()))) {
          hiding.add(module.id());
          liftFor(unreduced.apply(module), builds, code, unreduced, lifted);
        }
        if (!FlagsToLift.candidates(module).isEmpty()
            && !unreduced.apply(module).jars.intoMainJar().isEmpty()) {
          hiding.add(module.id());
        }
      } catch (CannotJudgeException | FileAccessException e) {
        builds.debug.log("The flags that " + module.name() + " meets are taken as they are.", e);
      }
    }
    return lifted;
  }

  private static void liftFor(
      ModuleBuild user,
      ReactorBuild builds,
      CodeIndex code,
      Function<ReactorModule, ModuleBuild> unreduced,
      Map<String, ReactorModule> lifted) {
    for (Resolved node :
        Lists.filter(user.tree().nodes(), each -> each.key().classifier.isEmpty())) {
      ModuleBuild sibling = builds.reactor.find(node.coordinates()).map(unreduced).orElse(null);
      for (Bundled library :
          sibling == null ? Collections.<Bundled>emptyList() : sibling.mainJar().values()) {
        Declaration flagged = library.dependency.route.start;
        if (flagged.optional
            && !user.tree().contains(library.key())
            && lacks(user, library, requireNonNull(sibling), builds, code)) {
          ReactorModule state = lifted.getOrDefault(sibling.module.id(), sibling.module);
          lifted.put(
              state.id(),
              state.declaring(
                  Lists.map(
                      state.declarations,
                      each -> each.equals(flagged) ? each.withFlag(false) : each)));
        }
      }
    }
  }

  /** Only a class that nothing on the class path can have is a sure sign. */
  private static boolean lacks(
      ModuleBuild user, Bundled library, ModuleBuild sibling, ReactorBuild builds, CodeIndex code) {
    if (sibling.jars.intoMainJar().stream().allMatch(each -> each.rewrite.relocations.isEmpty())) {
      return false;
    }
    Set<String> classes =
        code.of(library.dependency.coordinates(), sibling.module).orElse(Code.NONE).classes;
    List<Code> own = asList(code.main(user.module), code.tests(user.module));
    List<String> named =
        Lists.filter(
            Lists.flatMap(own, each -> Code.common(classes, each.references(ReferenceKind.LINK))),
            sibling.jars::relocates);
    return !named.isEmpty()
        && user.tree().nodes().stream()
            .noneMatch(each -> mayHave(each, named, library, user, builds, code));
  }

  private static boolean mayHave(
      Resolved artifact,
      List<String> named,
      Bundled library,
      ModuleBuild user,
      ReactorBuild builds,
      CodeIndex code) {
    boolean holdsItUnrenamed =
        builds
            .reactor
            .find(artifact.coordinates())
            .filter(
                holder ->
                    !builds.of(holder).jars.relocates(named.get(0))
                        && builds.of(holder).mainJar().containsKey(library.key()))
            .isPresent();
    return holdsItUnrenamed
        || code.of(artifact.coordinates(), user.module)
            .map(jar -> jar.classes.containsAll(named))
            .orElse(true);
  }
}
