package io.github.shadeoptional.it;

import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomGraph;
import io.github.shadeoptional.testing.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generates bundling modules over random library graphs. */
final class RandomReactor {
  private static final int MODULES_PER_GRAPH = 10;

  /** {@code graph} is set where the module has no sibling, so that its paths can be enumerated. */
  record Generated(String name, List<String> declared, List<String> managed, RandomGraph graph) {
    String consumer() {
      return "uses-" + name;
    }
  }

  final List<Generated> modules = new ArrayList<>();

  RandomReactor(Sandbox project, long seed, int size, boolean withConsumers) {
    Random random = new Random(seed);
    RandomGraph graph = null;
    for (int i = 0; i < size; i++) {
      int position = i % MODULES_PER_GRAPH;
      if (position == 0) {
        graph = new RandomGraph(random, "l" + i, 10);
        project.libraries(graph.libraries());
      }
      List<String> declared = graph.declarations();
      List<String> candidates = new ArrayList<>(graph.names);
      boolean hasSibling = position > 0 && graph.chance(0.3);
      if (hasSibling) {
        String sibling = "m" + (i - 1 - random.nextInt(position));
        declared.add(
            random.nextInt(declared.size() + 1),
            sibling + graph.oneOf("", "", "?", " runtime", " test"));
        candidates.add(sibling);
      }
      Generated module =
          new Generated("m" + i, declared, graph.management(), hasSibling ? null : graph);
      modules.add(module);
      Pom pom =
          project
              .module(module.name)
              .needs(declared.toArray(String[]::new))
              .manages(module.managed.toArray(String[]::new))
              .listingDependencies();
      RandomBundlers.addOneTo(pom, graph, candidates);
      if (withConsumers) {
        project.module(module.consumer()).packaging("pom").needs(module.name).listingDependencies();
      }
    }
  }
}
