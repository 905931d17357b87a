package io.github.shadeoptional.graph.maven;

import io.github.shadeoptional.graph.Tree;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Trees that were resolved before. One holds as long as the siblings that it met are the same. */
final class KnownTrees {
  private final Map<List<Object>, Map<Map<ReactorModule, String>, Tree>> trees =
      new ConcurrentHashMap<>();

  /**
   * {@code resolve} notes each sibling that it meets, with the version under which it is served.
   */
  Tree get(
      List<Object> question,
      Function<ReactorModule, String> versions,
      Function<Map<ReactorModule, String>, Tree> resolve) {
    for (Map.Entry<Map<ReactorModule, String>, Tree> answer : answersTo(question).entrySet()) {
      if (answer.getKey().entrySet().stream()
          .allMatch(met -> versions.apply(met.getKey()).equals(met.getValue()))) {
        return answer.getValue();
      }
    }
    Map<ReactorModule, String> met = new ConcurrentHashMap<>();
    Tree tree = resolve.apply(met);
    put(question, met, tree);
    return tree;
  }

  void put(List<Object> question, Map<ReactorModule, String> met, Tree tree) {
    answersTo(question).put(met, tree);
  }

  private Map<Map<ReactorModule, String>, Tree> answersTo(List<Object> question) {
    return trees.computeIfAbsent(question, unused -> new ConcurrentHashMap<>());
  }
}
