package io.github.shadeoptional.project.graph.maven;

import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Trees that were resolved before. One holds as long as the siblings that it met are the same. */
final class KnownTrees {
  private final Map<ReactorModule.State, Map<Map<ReactorModule, String>, Tree>> trees =
      new ConcurrentHashMap<>();

  /**
   * {@code resolve} notes each sibling that it meets, with the version under which it is served.
   */
  Tree get(
      ReactorModule.State module,
      Function<ReactorModule, String> versions,
      Function<Map<ReactorModule, String>, Tree> resolve) {
    Map<Map<ReactorModule, String>, Tree> answers =
        trees.computeIfAbsent(module, unused -> new ConcurrentHashMap<>());
    for (Map.Entry<Map<ReactorModule, String>, Tree> answer : answers.entrySet()) {
      if (answer.getKey().entrySet().stream()
          .allMatch(met -> versions.apply(met.getKey()).equals(met.getValue()))) {
        return answer.getValue();
      }
    }
    Map<ReactorModule, String> met = new ConcurrentHashMap<>();
    Tree tree = resolve.apply(met);
    answers.put(met, tree);
    return tree;
  }
}
