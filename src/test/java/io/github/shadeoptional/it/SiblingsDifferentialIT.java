package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.testing.BuiltModule;
import io.github.shadeoptional.testing.MavenRun;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.Test;

/** The goals reduce and unhide on generated reactors, against builds that do without them. */
class SiblingsDifferentialIT extends InSandbox {
  /** Collects the dependencies of the whole reactor, also before anything is built. */
  private static final String AGGREGATOR =
      "org.cyclonedx:cyclonedx-maven-plugin:2.9.1:makeAggregateBom";

  /** Forks a compile of the whole reactor, and resolves it. */
  private static final String FORKING_AGGREGATOR =
      "org.apache.maven.plugins:maven-javadoc-plugin:3.11.2:aggregate";

  private static final String LIST =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:collect -DoutputFile=target/resolved.txt";
  private static final int WIDTH = Integer.getInteger("differential.modules", 30) / 3;
  private static final long SEED = Long.getLong("differential.seed", 3);

  private MavenRun mvn(String command) throws IOException {
    // Maven 4 then publishes reduced POMs, and mediates as Maven 3 does.
    return project
        .mvn(
            (command
                    + " -Dshade-optional.failOnLeak=false -Dmaven.javadoc.skip -Dmaven.maven3Personality=true")
                .split(" "))
        .succeeded();
  }

  /** Each module's class path, and its jar if it is packaged. */
  private Map<String, List<Object>> outcome(List<String> modules, boolean packaged)
      throws IOException {
    Map<String, List<Object>> outcome = new TreeMap<>();
    for (String name : modules) {
      BuiltModule built = project.built(name);
      outcome.put(
          name, List.of(built.resolved(), packaged ? built.classes(name + "-1.jar") : Set.of()));
    }
    project.clean();
    return outcome;
  }

  @Test
  void oneBuildWithReduceEqualsOneInstallForEachModule() throws IOException {
    project.root.binds("reduce");
    RandomChains reactor = new RandomChains(project, SEED, WIDTH, false);
    List<String> modules = reactor.modules();

    mvn("shade-optional:check");
    Map<String, Map<String, String>> predicted = allVerdicts(modules);
    mvn("verify -T2").says("Siblings now use the dependency-reduced POM of m");
    assertThat(allVerdicts(modules)).as("from the POMs that shade wrote").isEqualTo(predicted);
    assertPredicted(modules);
    Map<String, List<Object>> reduced = outcome(modules, true);
    mvn(AGGREGATOR + " compile " + FORKING_AGGREGATOR + " package");
    assertThat(outcome(modules, true)).as("after an aggregator").isEqualTo(reduced);
    List<String> last = reactor.layers.get(2).subList(0, 1);
    mvn("package -am -pl " + last.get(0));
    assertThat(reduced).containsAllEntriesOf(outcome(last, true));
    mvn("package -Dshade-optional.skipReduce");
    assertThat(outcome(modules, true)).as("without reduce").isNotEqualTo(reduced);

    // The modules of one layer do not depend on each other. Maven 4 reads even the modules that
    // -pl leaves out, so the root lists no others.
    String root = project.built(".").pom();
    for (List<String> layer : reactor.layers) {
      String listed = layer.stream().map(name -> tag("module", name)).collect(joining());
      project.write(
          "pom.xml",
          root.replaceFirst(
              "<modules>.*</modules>", tag("modules", tag("module", "base") + listed)));
      FileUtils.deleteDirectory(project.directory.resolve("target").toFile());
      mvn("install -Dshade-optional.skipReduce -Dshade-optional.skip");
    }
    assertThat(reduced).isEqualTo(outcome(modules, true));
  }

  /** The check, which goes by the POMs alone, has foreseen each jar. */
  private void assertPredicted(List<String> modules) throws IOException {
    for (String name : modules) {
      BuiltModule built = project.built(name);
      Set<String> expected = built.predictedContents();
      for (String sibling : Lists.filter(built.verdicts().keySet(), modules::contains)) {
        expected.addAll(project.built(sibling).jarContents());
      }
      assertThat(built.jarContents()).as("the jar of %s", name).isEqualTo(expected);
    }
  }

  @Test
  void flagsWithUnhideCountJustWhereTheJarIsBundled() throws IOException {
    List<String> modules = new RandomChains(project, SEED, WIDTH, true).modules();
    mvn("package -Dshade-optional.skipUnhide");
    Map<String, List<Object>> withoutUnhide = outcome(modules, true);
    for (String command : List.of("package -T2", "compile " + FORKING_AGGREGATOR + " package")) {
      mvn(command);
      assertThat(outcome(modules, true)).as(command).isEqualTo(withoutUnhide);
    }

    Map<String, Map<String, List<Object>>> unbundled = new TreeMap<>();
    for (String command :
        List.of("test -T2", AGGREGATOR + " test", "verify -Dshade.skip -Dshade-optional.skip")) {
      mvn(command + " " + LIST);
      unbundled.put(command, outcome(modules, false));
    }
    for (String name : modules) {
      project.write(
          name + "/pom.xml", project.built(name).pom().replace("<optional>true</optional>", ""));
    }
    mvn("test -Dshade-optional.skipUnhide " + LIST);
    Map<String, List<Object>> withoutFlags = outcome(modules, false);
    unbundled.forEach(
        (command, outcome) -> assertThat(outcome).as(command).isEqualTo(withoutFlags));
    assertThat(modules)
        .anyMatch(name -> !withoutFlags.get(name).get(0).equals(withoutUnhide.get(name).get(0)));
  }

  private Map<String, Map<String, String>> allVerdicts(List<String> modules) throws IOException {
    Map<String, Map<String, String>> all = new TreeMap<>();
    for (String name : modules) {
      all.put(name, verdicts(name));
    }
    return all;
  }
}
