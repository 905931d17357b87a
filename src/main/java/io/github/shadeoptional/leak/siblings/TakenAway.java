package io.github.shadeoptional.leak.siblings;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Says that a module's code uses a library which reduce has taken from it, before the compiler says
 * less.
 */
public final class TakenAway {
  private final ReactorModule module;
  private final ReactorBuild builds;
  private final CodeIndex code;

  public TakenAway(ReactorModule module, ReactorBuild builds, CodeIndex code) {
    this.module = module;
    this.builds = builds;
    this.code = code;
  }

  /**
   * One sentence for each library. It reads code only if a sibling has been reduced in this build.
   */
  public List<String> sentences() {
    Set<ReactorModule> upstream =
        Lists.closure(builds.reactor.declaredSiblings(module), builds.reactor::declaredSiblings);
    if (upstream.stream()
        .noneMatch(
            sibling ->
                builds.bindsReduce.test(sibling)
                    && builds.reactor.asPackaged(sibling).isPresent())) {
      return emptyList();
    }
    Tree now = builds.of(module).tree();
    List<String> sentences = new ArrayList<>();
    for (Resolved lost :
        Lists.filter(
            builds.withoutReduce().of(module).tree().nodes(), each -> !now.contains(each.key()))) {
      usedClassOf(lost, now)
          .ifPresent(
              name ->
                  sentences.add(
                      format(
                          "%s uses %s, and no longer gets %s through %s, because the goal reduce"
                              + " has taken effect.",
                          module.name(),
                          Words.javaName(name),
                          lost.key(),
                          lost.route.start.key().artifactId)));
    }
    return sentences;
  }

  /** A sibling's jar may hold the class under its own name. */
  private Optional<String> usedClassOf(Resolved library, Tree now) {
    Set<String> names = code.classNames(library.coordinates(), module).orElse(emptySet());
    Set<String> used = new TreeSet<>();
    for (Code own : asList(code.main(module), code.tests(module))) {
      used.addAll(Code.common(names, own.references()));
      own.namedInResources().forEach(used::remove);
    }
    for (Resolved each : now.nodes()) {
      if (!used.isEmpty()) {
        used.removeIf(code.classNames(each.coordinates(), module).orElse(emptySet())::contains);
      }
    }
    return used.stream().findFirst();
  }
}
