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
    project
        .repository
        .pom(
            "moved",
            "<distributionManagement><relocation><artifactId>arrived</artifactId></relocation></distributionManagement>")
        .library("arrived")
        .library("fixture")
        .jar("fixture classifier=tests");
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
        List<String> bundled = new ArrayList<>(graph.some(candidates, 3, 8));
        Pom pom = project.module(name).listingDependencies();
        if (flags) {
          declared.replaceAll(
              each ->
                  each.replace("?", "")
                      .replaceFirst(
                          "^\\S+", bundled.contains(Dep.parse(each).name()) ? "$0?" : "$0"));
        } else {
          bundled.addAll(List.of("arrived", "fixture", graph.names.get(9)));
          addShape(pom, declared, layers.get(depth).indexOf(name) + depth, graph);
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

  /** The ways in which a declaration can stay in the reduced POM, or come back to it, in turn. */
  private static void addShape(Pom pom, List<String> declared, int turn, RandomGraph graph) {
    switch (turn % 7) {
      case 0 -> pom.parent("base");
      case 1 -> inProfile(pom, declared, graph, "<file><exists>pom.xml</exists></file>");
      case 2 -> declared.add("moved");
      case 3 -> declared.add("fixture type=test-jar" + graph.oneOf("", "", " classifier=tests"));
      case 4 -> flatten(pom.parent("base"), graph);
      // What flatten makes of a profile that a file activates differs between Mavens.
      case 5 -> flatten(inProfile(pom, declared, graph, "<jdk>[1.1,)</jdk>"), graph);
      default -> {}
    }
  }

  private static Pom inProfile(Pom pom, List<String> declared, RandomGraph graph, String third) {
    String activation =
        graph.oneOf("<activeByDefault>true</activeByDefault>", "<jdk>[1,)</jdk>", third);
    return pom.profile(
        "usual", tag("activation", activation) + Dep.xml(declared.remove(declared.size() - 1)));
  }

  private static void flatten(Pom pom, RandomGraph graph) {
    pom.plugin(
        Pom.plugin(
            "org.codehaus.mojo:flatten-maven-plugin:1.7.0",
            tag(
                "executions",
                Pom.execution(
                    "flat",
                    "flatten",
                    "process-resources",
                    tag("flattenMode", graph.oneOf("", "", "resolveCiFriendliesOnly"))))));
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
