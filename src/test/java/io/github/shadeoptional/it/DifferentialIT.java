package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.testing.BuiltModule;
import io.github.shadeoptional.testing.Dep;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Real Maven as the oracle, on a generated reactor. Set {@code differential.modules} and {@code
 * differential.seed} for another run.
 */
class DifferentialIT extends InSandbox {
  private static final int MODULES = Integer.getInteger("differential.modules", 200);
  private static final long SEED = Long.getLong("differential.seed", 1);

  private final SoftAssertions softly = new SoftAssertions();
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void predictionsMatchARealBuild() throws IOException {
    RandomReactor reactor = new RandomReactor(project, SEED, MODULES, true);
    project.check().succeeded();
    Map<String, JsonNode> predicted = new HashMap<>();
    for (RandomReactor.Generated module : reactor.modules) {
      predicted.put(module.name(), project.built(module.name()).findings());
    }

    project.verify("-T2", "shade-optional:report").succeeded();
    compareReport(predicted);

    for (RandomReactor.Generated module : reactor.modules) {
      softly
          .assertThat(project.built(module.name()).findings())
          .as("%s inside the build", module)
          .isEqualTo(predicted.get(module.name()));
      compareJar(module);
      compareVerdicts(module);
    }
    System.out.println("Differential test, seed " + SEED + ", " + MODULES + " modules: " + counts);
    softly.assertAll();
    assertThat(counts).containsKeys("leak", "shared", "hidden");
  }

  /**
   * The report repeats the check, and names a consumer as receiver just if it resolves the library.
   */
  private void compareReport(Map<String, JsonNode> predicted) throws IOException {
    JsonNode report = project.report();
    Map<String, JsonNode> reported = new HashMap<>();
    report
        .get("modules")
        .forEach(
            module ->
                reported.put(module.get("module").asText().split(":")[1], module.get("bundled")));
    for (String name : predicted.keySet()) {
      JsonNode bundled = reported.getOrDefault(name, new ObjectMapper().createArrayNode());
      Set<String> received = project.built("uses-" + name).resolved().keySet();
      for (JsonNode entry : bundled) {
        ((ObjectNode) entry).remove("relocated");
        List<String> receivers =
            ((ObjectNode) entry).remove("receivers").findValuesAsText("module");
        softly
            .assertThat(receivers.contains(project.group + ":uses-" + name + ":1"))
            .as("the consumer of %s receives %s", name, entry)
            .isEqualTo(received.contains(entry.get("artifactId").asText()));
      }
      softly
          .assertThat(bundled)
          .as("%s in the report", name)
          .isEqualTo(predicted.get(name).get("bundled"));
    }
  }

  private void compareJar(RandomReactor.Generated module) throws IOException {
    BuiltModule built = project.built(module.name());
    Set<String> expected = built.predictedContents();
    for (String name : built.verdicts().keySet()) {
      if (name.startsWith("m")) {
        expected.addAll(project.built(name).jarContents());
      }
    }
    softly.assertThat(built.jarContents()).as("the jar of %s", module).isEqualTo(expected);
  }

  private void compareVerdicts(RandomReactor.Generated module) throws IOException {
    Set<String> received = project.built(module.consumer()).resolved().keySet();
    Map<String, String> scopes = project.built(module.name()).resolved();
    project
        .built(module.name())
        .verdicts()
        .forEach(
            (name, verdict) -> {
              counts.merge(verdict, 1, Integer::sum);
              if (!verdict.equals("leak")) {
                softly
                    .assertThat(verdict)
                    .as("%s in %s", name, module)
                    .isEqualTo(received.contains(name) ? "shared" : "hidden");
              }
              for (Dep own : Lists.map(module.declared(), Dep::parse)) {
                if (own.name().equals(name)) {
                  softly
                      .assertThat(verdict.equals("leak"))
                      .as("%s is declared in %s", name, module)
                      .isEqualTo(
                          !own.optional()
                              && received.contains(name)
                              && Scopes.isPassedOn(scopes.get(name).split(":")[1]));
                }
              }
              if (module.graph() != null) {
                softly
                    .assertThat(verdict.equals("leak"))
                    .as("%s leaks from %s", name, module)
                    .isEqualTo(module.graph().leaks(name, module.declared(), module.managed()));
              }
            });
  }
}
