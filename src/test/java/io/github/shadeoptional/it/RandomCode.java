package io.github.shadeoptional.it;

import static java.util.stream.Collectors.toCollection;

import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Generates modules whose sources and tests call whatever reaches them, declared or leaked. */
final class RandomCode {
  private static final int LIBRARIES = 8;
  private static final int MODULES_PER_GROUP = 6;

  private final Random random;
  private final Sandbox project;

  /** For each library and module, all that it puts on a dependent's class path. */
  private final Map<String, Set<String>> brings = new HashMap<>();

  private RandomCode(Sandbox project, long seed) {
    this.project = project;
    this.random = new Random(seed);
  }

  static List<String> generate(Sandbox project, long seed, int size) {
    RandomCode code = new RandomCode(project, seed);
    List<String> modules = new ArrayList<>();
    List<String> libraries = List.of();
    for (int i = 0; i < size; i++) {
      if (i % MODULES_PER_GROUP == 0) {
        libraries = code.libraries("l" + i);
      }
      code.module("m" + i, libraries, modules.subList(i - i % MODULES_PER_GROUP, i));
      modules.add("m" + i);
    }
    return modules;
  }

  private List<String> libraries(String prefix) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < LIBRARIES; i++) {
      String name = prefix + (char) ('a' + i);
      List<String> needed = some(names, 0, 2);
      for (String version : List.of(":1", ":2")) {
        project.repository.library(name + version, needed.toArray(String[]::new));
      }
      note(name, needed);
      names.add(name);
    }
    return names;
  }

  private void module(String name, List<String> libraries, List<String> earlier) {
    List<String> declared = some(earlier, 1, 2);
    Pom pom = project.module(name).needs(declared.toArray(String[]::new));
    for (String library : some(libraries, earlier.isEmpty() ? 2 : 0, 2)) {
      pom.needs(library + ':' + (1 + random.nextInt(2)));
      declared.add(library);
    }
    List<String> visible = note(name, declared);
    pom.uses(some(visible, 1, 3).toArray(String[]::new))
        .testsUse(some(visible, 0, 2).toArray(String[]::new));
    String[] bundled = some(visible, 1, 4).toArray(String[]::new);
    switch (random.nextInt(5)) {
      case 0, 1 -> pom.relocates(bundled);
      case 2 -> pom.bundles(bundled);
      case 3 -> pom.bundles();
      default -> pom.listingDependencies();
    }
  }

  private List<String> note(String name, List<String> needed) {
    Set<String> beneath =
        needed.stream()
            .flatMap(each -> brings.get(each).stream())
            .collect(toCollection(TreeSet::new));
    List<String> visible = List.copyOf(beneath);
    beneath.add(name);
    brings.put(name, beneath);
    return visible;
  }

  private List<String> some(List<String> items, int least, int most) {
    List<String> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return new ArrayList<>(
        shuffled.subList(0, Math.min(items.size(), least + random.nextInt(most - least + 1))));
  }
}
