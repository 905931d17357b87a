package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.shadeoptional.testing.Dep;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code fix} ends the harm with as few lines as a person would write. */
class SmallDiffIT extends InSandbox {
  private JsonNode totals() throws IOException {
    return project.report().get("totals");
  }

  @Test
  void aSecondCopyGoesUnlessSomethingInTheJarUsesIt() throws IOException {
    project.libraries("a", "a:2", "needy -> a");
    project.repository.pom("blind", Dep.xml("a provided")).jar("blind", "a");
    project.module("client").needs("a").uses("a").relocates("a");
    project.module("idle").needs("client").bundles();
    project.module("calls").needs("client").manages("a:2").uses("a").bundles();
    project.module("carries").needs("client", "blind").bundles();
    project.module("brings").needs("needy", "client").bundles();

    project
        .mvn("shade-optional:report", "shade-optional:fix", "-Dshade-optional.dryRun")
        .succeeded()
        .says("Kept 3 second copies in idle, calls, carries.", "-Dshade-optional.dropSecondCopies");
    assertThat(totals().get("secondCopies").asInt()).isEqualTo(4);
    project
        .mvn("shade-optional:report", "shade-optional:fix", "-Dshade-optional.dropSecondCopies")
        .succeeded()
        .says(
            "The jar of idle loses 1 artifact, about 1 kB: a.",
            "calls keeps 1 second copy: a (its code uses mock.a.Api)",
            "carries keeps 1 second copy: a (blind needs it)",
            "align a 2 (calls/pom.xml:5) with 1 (client/pom.xml:5)",
            "brings keeps 1 second copy: a (it comes with needy)",
            "Made 9 edits");
    assertThat(totals().get("plannedEdits").asInt()).isEqualTo(9);
    project.mvn("verify", "shade-optional:report").succeeded();

    assertThat(totals().get("secondCopies").asInt()).isEqualTo(3);
    assertThat(project.built("idle").classes("idle-1.jar"))
        .contains("shaded/mock/a/Api.class")
        .doesNotContain("mock/a/Api.class");
    assertThat(project.built("carries").classes("carries-1.jar")).contains("mock/a/Api.class");
  }

  @Test
  void modulesThatKeepTheSameCopiesShareOneEntry() throws IOException {
    project.libraries("a", "b", "c", "needy -> b, c");
    project.module("client").needs("a", "b", "c").relocates("a", "b", "c");
    List.of("one", "two")
        .forEach(name -> project.module(name).needs("a", "needy", "client").bundles());

    project
        .fix("-Dshade-optional.dropSecondCopies")
        .succeeded()
        .says("one, two each keep 3 second copies: a (it is declared), and 2 for other reasons.")
        .doesNotSay("one keeps");
  }

  @Test
  void oneFlagInTheParentServesAllWhoInheritIt() throws IOException {
    project.libraries("a");
    project.module("base").packaging("pom").needs("a").bundles();
    List.of("one", "two", "three").forEach(name -> project.module(name).parent("base"));

    project.fix().succeeded().says("Made 1 edit in 1 POM.", "3 leaks ended");

    assertThat(project.built("base").pom()).containsOnlyOnce("<optional>true</optional>");
    assertThat(project.built("two").pom()).doesNotContain("<dependency>");
    project.mvn("verify").succeeded();
    assertBundles("two", "a:1");
  }

  @Test
  void checkDoesNotSendTheUserToAFixThatRefuses() throws IOException {
    project.libraries("a -> b", "b");
    project.module("client").needs("a").relocates("b");

    project
        .check()
        .succeeded()
        .says("fix may leave this: a is not bundled and brings it", "To end it, bundle a too")
        .doesNotSay("shade-optional:fix");
    project
        .mvn("shade-optional:report", "shade-optional:fix")
        .succeeded()
        .says("fix would edit nothing", "Nothing to edit.", "To end it, bundle a too");
  }
}
