package io.github.shadeoptional.leak.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import io.github.shadeoptional.testing.RandomGraph;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** On random reactors, a plan ends, gives no module a library, and leaves no use unmet. */
class PlanPropertiesTest {
  @Test
  void nothingIsGainedAndNothingInUseIsLost() {
    Set<Object> kinds = new HashSet<>();
    for (int seed = 0; seed < 300; seed++) {
      Map<String, List<String>> used = new HashMap<>();
      // Code that names what its module does not receive would not compile.
      PlainProject withoutCode = generate(seed, used);
      withoutCode
          .builds()
          .reactor
          .modules()
          .forEach(
              module ->
                  used.put(
                      module.name(),
                      Lists.filter(
                          Lists.map(
                              withoutCode.build(module.name()).tree().nodes(),
                              each -> each.key().artifactId),
                          name -> (name.hashCode() + module.name().hashCode()) % 3 == 0)));
      PlainProject project = generate(seed, used);
      Plan plan = project.plan();
      assertThat(plan.unmet).as("seed %s", seed).isEmpty();
      assertSafe(project.builds(), plan, used, seed);
      plan.fixes.forEach(fix -> fix.edits.forEach(edit -> kinds.add(edit.kind())));
    }
    assertThat(kinds).contains(Edit.Kind.FLAG, Edit.Kind.DECLARE, Edit.Kind.EXCLUDE);
  }

  private static void assertSafe(
      ReactorBuild builds, Plan plan, Map<String, List<String>> used, int seed) {
    Resolver after = builds.resolver.fork();
    for (ReactorModule module : builds.reactor.modules()) {
      ReactorModule edited =
          Edit.applyAll(
              module,
              plan.fixes.stream()
                  .filter(fix -> fix.module.equals(module))
                  .flatMap(fix -> fix.edits.stream())
                  .toList());
      after.serve(edited);
      List<Coordinates> had = Lists.map(builds.of(module).tree().nodes(), Resolved::coordinates);
      assertThat(Lists.map(after.tree(edited).nodes(), Resolved::coordinates))
          .as("%s with seed %s", module.name(), seed)
          .isSubsetOf(had)
          .containsAll(
              Lists.filter(had, each -> used.get(module.name()).contains(each.key().artifactId)));
    }
  }

  private static PlainProject generate(int seed, Map<String, List<String>> used) {
    RandomGraph graph = new RandomGraph(new Random(seed), "l", 6);
    PlainProject project = new PlainProject(graph.libraries());
    for (int i = 0; i < 4; i++) {
      PlainModule module =
          project
              .module("m" + i)
              .needs(graph.declarations().stream().limit(2).toArray(String[]::new));
      if (i > 0) {
        module.needs("m" + (i - 1) + graph.oneOf("", "", " -la", " -lb"));
      }
      module
          .testsUse(used.getOrDefault("m" + i, List.of()).toArray(String[]::new))
          .with(graph.oneOf("", "promote", "unreduced"))
          .relocates(graph.some(graph.names, 0, 3).toArray(String[]::new));
    }
    return project;
  }
}
