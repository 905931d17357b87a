package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.testing.RandomProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** One way to bundle a random program, and what the JVM makes of the jar. */
final class RandomBundling {
  /** How the jar is published and run. */
  enum Shape {
    MAIN_JAR,
    SIDE_JAR,
    EXECUTABLE
  }

  final Shape shape;
  private final RandomProgram program;
  private final List<String> all;
  private final List<String> bundled;
  private final Map<String, List<String>> relocated = new TreeMap<>();
  private final List<String> excluded = new ArrayList<>();
  private boolean mergesServices;

  RandomBundling(RandomProgram program, Random random) {
    this.program = program;
    all = List.copyOf(program.withDependencies(program.declared));
    shape = Shape.values()[Math.max(0, random.nextInt(4) - 1)];
    String first = all.get(random.nextInt(all.size()));
    bundled =
        Lists.filter(
            all,
            each -> each.equals(first) || shape == Shape.EXECUTABLE || random.nextDouble() < 0.7);
    for (String library :
        Lists.filter(all, each -> random.nextDouble() < (bundled.contains(each) ? 0.5 : 0.1))) {
      relocated.put(
          library,
          random.nextDouble() < 0.2
              ? List.of(library + '.' + oneOf("Inner Token Spare", random))
              : List.of());
    }
    if (random.nextDouble() < 0.5) {
      excluded.add(
          all.get(random.nextInt(all.size()))
              + '/'
              + oneOf("Helper Unused Spare Extra Token Provider Rare Rare Rare", random)
              + ".class");
    }
    mergesServices = random.nextDouble() < 0.7;
  }

  private static String oneOf(String words, Random random) {
    return Words.in(words).get(random.nextInt(Words.in(words).size()));
  }

  Shading shading(Path scratch) throws IOException {
    Shading shading = new Shading(scratch, program.code, program.graph.toArray(String[]::new));
    shading
        .needs(program.declared.toArray(String[]::new))
        .bundles(bundled.stream().distinct().toArray(String[]::new));
    relocated.forEach((library, kept) -> shading.relocates(library, kept.toArray(String[]::new)));
    excluded.forEach(shading::filtersOut);
    if (mergesServices) {
      shading.mergesServices();
    }
    if (shape == Shape.SIDE_JAR) {
      shading.client.with("attached", "unreduced");
    }
    if (shape == Shape.EXECUTABLE) {
      shading.manifest("Main-Class", "client.Main").client.with("unreduced");
    }
    return shading;
  }

  /** Changes the configuration as fix-jar would. */
  void apply(BundlerEdit edit) {
    switch (edit.action()) {
      case ADD_TRANSFORMER ->
          mergesServices |= edit.subject().endsWith("ServicesResourceTransformer");
      case REMOVE_EXCLUDE -> excluded.removeAll(edit.values());
      case INCLUDE_ARTIFACT -> bundled.add(edit.subject().substring("g:".length()));
      default -> throw new AssertionError(edit.sentence());
    }
  }

  boolean runsBefore(Shading shading) throws Exception {
    return RandomProgram.runs(
        Lists.map(Lists.concat(List.of("client"), all), shading.libraries::get));
  }

  boolean runsAfter(Shading shading) throws Exception {
    return switch (shape) {
      case MAIN_JAR ->
          runsBeside(
              program.withDependencies(
                  Lists.filter(program.declared, each -> !bundled.contains(each))),
              shading);
      case SIDE_JAR -> runsBeside(Lists.filter(all, each -> !bundled.contains(each)), shading);
      case EXECUTABLE -> runsBeside(List.of(), shading) && runsBeside(all, shading);
    };
  }

  private static boolean runsBeside(Collection<String> libraries, Shading shading)
      throws Exception {
    return RandomProgram.runs(
        Lists.concat(List.of(shading.jar), Lists.map(libraries, shading.libraries::get)));
  }

  @Override
  public String toString() {
    return "%s of %s in %s, relocating %s, without %s, merging services: %s"
        .formatted(shape, bundled, program.graph, relocated, excluded, mergesServices);
  }
}
