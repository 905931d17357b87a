package io.github.shadeoptional.mojo.goal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.UserMistakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

/** Which module fails, and what it lists. A module's name says how its check ends. */
class EveryModuleTest {
  private final MavenSession session = Sessions.of("sound", "leaky", "broken", "leaky-too");
  private final List<String> events = new ArrayList<>();
  private final Console console =
      new Console() {
        @Override
        public void info(String line) {
          events.add(line);
        }

        @Override
        public void warn(String line) {
          events.add(line);
        }

        @Override
        public void error(String line) {
          events.add("error: " + line);
        }
      };

  private Optional<CheckFailure> check(MavenProject module) {
    String name = module.getArtifactId();
    events.add(name);
    if (name.equals("broken")) {
      throw new UserMistakeException("a wrong parameter.");
    }
    return name.startsWith("leaky") ? Optional.of(new CheckFailure(name, 2, 0)) : Optional.empty();
  }

  private String failureOf(int module, String goal, MojoExecution.Source source) {
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setGoal(goal);
    return CheckFailure.ofLeaks(
        new EveryModule(session, new MojoExecution(descriptor, "default", source), console)
            .check(session.getProjects().get(module), () -> events.add("opening"), this::check));
  }

  @Test
  void aBoundGoalLooksAtItsOwnModuleOnly() {
    assertThat(failureOf(1, "check", MojoExecution.Source.LIFECYCLE))
        .isEqualTo("2 bundled dependencies leak from leaky; the edits are listed above.");
    assertThat(events).containsExactly("leaky");
  }

  @Test
  void onTheCommandLineTheFirstToFailListsAllAndNoneIsCheckedTwice() {
    assertThat(failureOf(0, "check", MojoExecution.Source.CLI)).isEmpty();
    assertThat(failureOf(1, "check", MojoExecution.Source.CLI))
        .isEqualTo(
            "4 bundled dependencies leak from leaky, leaky-too; the edits are listed above. broken cannot be judged: 1 problem is listed above.");
    // Under --fail-at-end, Maven goes on.
    assertThat(failureOf(3, "check", MojoExecution.Source.CLI))
        .isEqualTo("2 bundled dependencies leak from leaky-too; the edits are listed above.");

    assertThat(events)
        .containsExactly(
            "opening",
            "sound",
            "leaky",
            "broken",
            "error: broken cannot be judged: a wrong parameter.",
            "leaky-too");
  }

  @Test
  void anotherGoalChecksForItself() {
    failureOf(0, "check", MojoExecution.Source.CLI);
    failureOf(0, "check-notice", MojoExecution.Source.CLI);

    assertThat(events).containsExactly("opening", "sound", "sound");
  }
}
