package io.github.shadeoptional.leak.rule;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.advice.LeakEdit;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainWorld;
import io.github.shadeoptional.testing.RandomGraph;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds for every graph. */
class RulePropertiesTest {
  private record Case(
      RandomGraph graph, PlainWorld world, List<String> declared, List<String> bundled) {
    static Case of(long seed) {
      RandomGraph graph = new RandomGraph(new Random(seed), "", 9);
      return new Case(
          graph,
          new PlainWorld(graph.libraries()),
          graph.declarations(),
          graph.some(graph.names, 3, 9));
    }

    ReactorModule module() {
      return PlainWorld.module("it", declared);
    }
  }

  @Property(seed = "1", tries = 1500)
  void leaksAreThoseThatTryingEveryPathFinds(@ForAll long seed) {
    Case given = Case.of(seed);

    for (Judgement judgement : given.world.check(given.module(), given.bundled).judgements) {
      assertThat(judgement.verdict == Verdict.LEAK)
          .isEqualTo(given.graph.leaks(judgement.key().artifactId, given.declared, List.of()));
    }
  }

  @Property(seed = "2", tries = 1000)
  void reorderingChangesNoVerdictWhileTheVersionsStay(@ForAll long seed) {
    Case given = Case.of(seed);
    ReactorModule before = given.module();
    Collections.shuffle(given.declared, new Random(seed));
    ReactorModule after = given.module();
    Assume.that(
        versions(given.world.builds().resolver.tree(before))
                .equals(versions(given.world.builds().resolver.tree(after)))
            && versions(given.world.builds().resolver.consumerView(before))
                .equals(versions(given.world.builds().resolver.consumerView(after))));

    assertThat(RuleTest.verdicts(given.world.check(after, given.bundled)))
        .isEqualTo(RuleTest.verdicts(given.world.check(before, given.bundled)));
  }

  @Property(seed = "3", tries = 1500)
  void followingOnePieceOfAdviceMendsItsLeaks(@ForAll long seed) {
    Case given = Case.of(seed);
    ReactorModule module = given.module();
    ModuleResult result = given.world.check(module, given.bundled);

    assertThat(
            result.edits.stream().flatMap(finding -> finding.leaks().stream()).map(Judgement::key))
        .containsExactlyInAnyOrderElementsOf(
            result.with(Verdict.LEAK).stream().map(Judgement::key).toList());
    for (LeakEdit finding : result.edits) {
      ModuleResult mended =
          given.world.check(Edit.applyAll(module, List.of(finding.edit)), given.bundled);
      assertThat(mended.with(Verdict.LEAK).stream().map(Judgement::key).toList())
          .doesNotContainAnyElementsOf(finding.leaks().stream().map(Judgement::key).toList());
    }
  }

  private static Set<String> versions(Tree tree) {
    return tree.nodes().stream().map(Resolved::toString).collect(toSet());
  }
}
