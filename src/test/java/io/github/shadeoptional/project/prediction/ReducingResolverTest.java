package io.github.shadeoptional.project.prediction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.project.graph.Resolver;
import io.github.shadeoptional.testing.PlainWorld;
import org.junit.jupiter.api.Test;

/** A failure is not kept as if it were a result. */
class ReducingResolverTest {
  @Test
  void eachDependentMeetsTheFailureOfASibling() {
    PlainWorld world = new PlainWorld().with("core", "a").with("app", "core");
    Resolver resolver =
        new ReducingResolver(
            world.builds().resolver,
            world,
            (module, among) -> {
              throw new CannotJudgeException(module.name());
            });
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> resolver.tree(world.modules().get(1))).hasMessage("core");
    }
  }
}
