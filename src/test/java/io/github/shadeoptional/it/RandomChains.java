package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomGraph;
import io.github.shadeoptional.testing.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generates layers of shading modules, each of which depends on some in the layer before. */
final class RandomChains {
  private static final int LAYERS = 3;

  final List<List<String>> layers = new ArrayList<>();

  /** With {@code flags}, each declaration that is bundled is optional, and no other is. */
  RandomChains(Sandbox project, long seed, int width, boolean flags) {
    RandomGraph graph = new RandomGraph(new Random(seed), "l", 10);
    project.libraries(graph.libraries()).keepCentral();
    project.module("base").packaging("pom").needs(graph.names.get(9));
    for (int depth = 0; depth < LAYERS; depth++) {
      List<String> below = depth == 0 ? List.of() : layers.get(depth - 1);
      layers.add(
          IntStream.range(depth * width, (depth + 1) * width).mapToObj(i -> "m" + i).toList());
      for (String name : layers.get(depth)) {
        List<String> declared = new ArrayList<>(graph.some(below, 1, 2));
        declared.addAll(graph.declarations());
        List<String> candidates = new ArrayList<>(graph.names);
        candidates.addAll(below);
        List<String> bundled = graph.some(candidates, 3, 8);
        Pom pom = project.module(name).listingDependencies();
        if (flags) {
          declared.replaceAll(
              each ->
                  each.replace("?", "")
                      .replaceFirst(
                          "^\\S+", bundled.contains(Dep.parse(each).name()) ? "$0?" : "$0"));
        } else if (graph.chance(0.2)) {
          pom.parent("base");
        } else if (graph.chance(0.2)) {
          pom.profile(
              "usual",
              "<activation><activeByDefault>true</activeByDefault></activation>"
                  + Dep.xml(declared.remove(declared.size() - 1)));
        }
        pom.needs(declared.toArray(String[]::new))
            .manages(flags ? new String[0] : graph.management().toArray(String[]::new))
            .shade(
                Pom.includes(bundled.toArray(String[]::new))
                    + "<skip>${shade.skip}</skip>"
                    + options(graph));
      }
    }
  }

  private static String options(RandomGraph graph) {
    return (graph.chance(0.3) ? tag("promoteTransitiveDependencies", "true") : "")
        + (graph.chance(0.2) ? tag("keepDependenciesWithProvidedScope", "true") : "")
        + (graph.chance(0.1) ? tag("createDependencyReducedPom", "false") : "");
  }

  List<String> modules() {
    return layers.stream().flatMap(List::stream).toList();
  }
}
