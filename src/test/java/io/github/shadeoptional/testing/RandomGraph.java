package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Random libraries with version conflicts, scopes, optional flags, exclusions and cycles. */
public final class RandomGraph {
  public final List<String> names;
  private final Map<String, List<String>> libraries = new LinkedHashMap<>();
  private final Random random;

  public RandomGraph(Random random, String prefix, int size) {
    this.random = random;
    names = IntStream.range(0, size).mapToObj(i -> prefix + (char) ('a' + i)).toList();
    for (int i = 0; i < size; i++) {
      for (int version = 1; version <= 2; version++) {
        // Mostly downwards, so that cycles are there but do not join everything.
        List<String> candidates = new ArrayList<>(chance(0.12) ? names : names.subList(i, size));
        candidates.remove(names.get(i));
        libraries.put(
            names.get(i) + ":" + version,
            some(candidates, 0, 3).stream().map(name -> dependency(name, 0.1)).toList());
      }
    }
  }

  /** In the form that {@link Sandbox#libraries} and {@link PlainWorld} take. */
  public String[] libraries() {
    return libraries.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + (each.getValue().isEmpty()
                        ? ""
                        : " -> " + String.join(", ", each.getValue())))
        .toArray(String[]::new);
  }

  public List<String> declarations() {
    return some(names, 1, 5).stream().map(name -> dependency(name, 0.4)).collect(toList());
  }

  public List<String> management() {
    return some(names, 0, 3).stream()
        .map(
            name ->
                versioned(name)
                    + (chance(0.2) ? "?" : "")
                    + (chance(0.3) ? " " + oneOf("compile", "runtime", "provided", "test") : "")
                    + exclusion(name, 0.2))
        .toList();
  }

  private String dependency(String name, double optional) {
    return versioned(name)
        + (chance(optional) ? "?" : "")
        + (chance(0.3) ? " " + oneOf("runtime", "provided", "test") : "")
        + exclusion(name, 0.25);
  }

  private String versioned(String name) {
    return name + ":" + (chance(0.7) ? 1 : 2);
  }

  private String exclusion(String owner, double probability) {
    String excluded = chance(0.1) ? "*" : names.get(random.nextInt(names.size()));
    return chance(probability) && !excluded.equals(owner) ? " -" + excluded : "";
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  public String oneOf(String... options) {
    return options[random.nextInt(options.length)];
  }

  public List<String> some(List<String> items, int least, int most) {
    List<String> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(items.size(), least + random.nextInt(most - least + 1)));
  }

  /** The leak rule word for word: tries every path, which only a small graph allows. */
  public boolean leaks(String name, List<String> declarations, List<String> management) {
    Map<String, Dep> managed =
        management.stream().map(Dep::parse).collect(toMap(Dep::name, dep -> dep));
    Set<Boolean> optionalOnPath = new HashSet<>();
    for (Dep dep : declarations.stream().map(Dep::parse).toList()) {
      Dep entry = managed.getOrDefault(dep.name(), dep);
      boolean passedOn =
          Scopes.isCompileOrRuntime((dep.scope().isEmpty() ? entry : dep).effectiveScope());
      if (dep.name().equals(name)) {
        return passedOn && !dep.optional();
      }
      if (passedOn) {
        Set<String> blocked =
            new HashSet<>((dep.exclusions().isEmpty() ? entry : dep).exclusions());
        tryPaths(
            dep,
            dep.optional(),
            blocked,
            managed,
            (reached, optional) -> {
              if (reached.equals(name)) {
                optionalOnPath.add(optional);
              }
            });
      }
    }
    return optionalOnPath.equals(Set.of(false));
  }

  private void tryPaths(
      Dep at,
      boolean optional,
      Set<String> blocked,
      Map<String, Dep> managed,
      BiConsumer<String, Boolean> found) {
    found.accept(at.name(), optional);
    for (Dep dep : libraries.get(at.id()).stream().map(Dep::parse).toList()) {
      Dep entry = managed.getOrDefault(dep.name(), dep);
      if (!dep.optional()
          && Scopes.isCompileOrRuntime(dep.effectiveScope())
          && Scopes.isCompileOrRuntime(entry.effectiveScope())
          && !blocked.contains(dep.name())
          && !blocked.contains("*")) {
        Set<String> further = new HashSet<>(blocked);
        further.add(at.name());
        further.addAll(dep.exclusions());
        further.addAll(entry.exclusions());
        tryPaths(entry, optional || entry.optional(), further, managed, found);
      }
    }
  }
}
