package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.BuiltModule;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Builds a generated reactor for real before and after {@code fix}, and finds the same. */
class FixDifferentialIT extends InSandbox {
  private static final int MODULES = Integer.getInteger("differential.modules", 80);
  private static final long SEED = Long.getLong("differential.seed", 2);

  private record Outcome(
      Set<String> classes,
      Map<String, String> resolved,
      Map<String, String> published,
      Map<String, String> verdicts) {}

  @Test
  void jarsAndPublishedDependenciesStayAndLeaksGo() throws IOException {
    RandomReactor reactor = new RandomReactor(project, SEED, MODULES, false);
    Sandbox users = project.outsider();
    reactor.modules.forEach(
        module ->
            users
                .module(module.consumer())
                .packaging("pom")
                .needs(module.name())
                .listingDependencies());
    Map<String, Outcome> before = build(reactor, users);

    project.fix().succeeded();
    String details = Files.readString(project.directory.resolve("target/shade-optional/fix.txt"));

    Map<String, Outcome> after = build(reactor, users);
    SoftAssertions softly = new SoftAssertions();
    for (RandomReactor.Generated module : reactor.modules) {
      Outcome was = before.get(module.name());
      Outcome now = after.get(module.name());
      Set<String> bundled = new HashSet<>(was.verdicts.keySet());
      was.resolved.keySet().stream()
          .filter(before::containsKey)
          .forEach(sibling -> bundled.addAll(before.get(sibling).verdicts.keySet()));
      was.published.keySet().removeAll(bundled);
      now.published.keySet().removeAll(bundled);
      softly.assertThat(now.classes).as("the jar of %s", module).isEqualTo(was.classes);

      Matcher entries =
          Pattern.compile("(?m)^" + module.name() + "/pom.xml: .*(\\n .*)*").matcher(details);
      String said = entries.find() ? entries.group() : "";
      if (said.contains("its jar needs it, and does not hold it")) {
        // Its users gain what they could not have run without.
        now.published.keySet().retainAll(was.published.keySet());
      }
      softly
          .assertThat(now.published)
          .as("the published POM of %s", module)
          .isEqualTo(was.published);
      softly
          .assertThat(now.resolved.keySet().equals(was.resolved.keySet()))
          .as("%s resolves the same", module)
          .isEqualTo(!stopsReceiving(module.name(), details));
      now.resolved.forEach(
          (name, resolved) ->
              softly
                  .assertThat(was.resolved.get(name))
                  .as("%s in %s", name, module)
                  .startsWith(resolved.split(":")[0] + ':'));
      softly
          .assertThat(now.verdicts.containsValue("leak"))
          .as("%s still leaks", module)
          .isEqualTo(said.contains("left unfixed"));
    }
    System.out.println(
        "Differential fix, seed "
            + SEED
            + ", "
            + MODULES
            + " modules: "
            + leaks(before)
            + " leaks before, "
            + leaks(after)
            + " after");
    softly.assertAll();
    assertThat(leaks(after)).isLessThan(leaks(before) / 4);
    project.fix().succeeded().says("Nothing to edit.");
  }

  private static boolean stopsReceiving(String module, String details) {
    return Pattern.compile("(?m)^(\\S+, )*" + module + "(, \\S+)*:\\n +stops receiving")
        .matcher(details)
        .find();
  }

  @Test
  void codeThatCompiledAndRanStillDoes() throws IOException {
    List<String> modules = RandomCode.generate(project.compiling(), SEED, MODULES / 3);
    Map<String, List<String>> before = traces(modules);

    project
        .fix("-Dshade-optional.dropSecondCopies")
        .succeeded()
        .says("leaks ended")
        .doesNotSay("Nothing to edit");

    assertThat(traces(modules)).isEqualTo(before);
  }

  @Test
  void itStillDoesWhenReduceIsAdopted() throws IOException {
    project.root.binds("reduce");
    List<String> modules = RandomCode.generate(project.compiling(), SEED, MODULES / 4);
    project.verify("-Dshade-optional.skipReduce").succeeded();
    Map<String, List<String>> before = new TreeMap<>();
    for (String name : modules) {
      before.put(name, project.built(name).trace());
    }
    project.clean();

    project.fix().succeeded().doesNotSay("may miss");

    project.verify().succeeded().says("Siblings now use");
    for (String name : modules) {
      assertThat(project.built(name).trace()).as(name).isEqualTo(before.get(name));
    }
  }

  private Map<String, List<String>> traces(List<String> modules) throws IOException {
    Map<String, List<String>> traces = new TreeMap<>();
    for (String phase : List.of("test", "verify")) {
      project.mvn(phase, "-Dshade-optional.failOnLeak=false").succeeded();
      for (String name : modules) {
        traces.put(name + ' ' + phase, project.built(name).trace());
      }
      project.clean();
    }
    return traces;
  }

  private static long leaks(Map<String, Outcome> outcomes) {
    return outcomes.values().stream()
        .flatMap(outcome -> outcome.verdicts.values().stream())
        .filter("leak"::equals)
        .count();
  }

  private Map<String, Outcome> build(RandomReactor reactor, Sandbox users) throws IOException {
    project.mvn("install", "-Dshade-optional.failOnLeak=false").succeeded();
    users.mvn("package").succeeded();
    Map<String, Outcome> outcomes = new HashMap<>();
    for (RandomReactor.Generated module : reactor.modules) {
      BuiltModule built = project.built(module.name());
      outcomes.put(
          module.name(),
          new Outcome(
              built.classes(module.name() + "-1.jar"),
              built.resolved(),
              users.built(module.consumer()).resolved(),
              built.verdicts()));
      // The jarjar plugin does nothing where it finds the backup of an earlier build.
      Files.deleteIfExists(
          built.directory().resolve("target/original-" + module.name() + "-1.jar"));
    }
    return outcomes;
  }
}
