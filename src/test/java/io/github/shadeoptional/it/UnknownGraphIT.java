package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A hole in the graph is never a pass, and a hard graph is no hole. */
class UnknownGraphIT extends InSandbox {
  @BeforeEach
  void publishLibraries() {
    project.libraries(
        "c",
        "r:1",
        "r:2",
        "to-missing -> missing",
        "to-invalid -> invalid",
        "to-orphan -> orphan",
        "to-range -> r:[7,8)",
        "to-bare -> bare",
        "wants-1 -> r:[1]",
        "wants-2 -> r:[2]");
    project
        .repository
        .pom("invalid", "<dependencies>")
        .jar("invalid")
        .jar("bare")
        .pom(
            "orphan",
            "<parent><groupId>@g</groupId><artifactId>lost</artifactId><version>1</version></parent>");
  }

  @Test
  void aHoleOnACompilePathIsAnErrorWithItsPath() throws IOException {
    for (String library : List.of("to-missing", "to-invalid", "to-orphan", "to-range")) {
      project.module("needs-" + library).needs(library + "?").bundles("c");
    }
    project.module("needs-it-too").needs("to-missing runtime").bundles("c");
    project.module("needs-both").needs("wants-1", "wants-2").bundles();
    project.module("needs-a-say").needs("to-range test", "r:2?").bundles();

    project
        .check()
        .failed()
        .says(
            "needs-to-missing/pom.xml:5  g:to-missing:1 -> g:missing:1: its POM is missing from central",
            "needs-it-too/pom.xml:5  g:to-missing:1 -> g:missing:1: its POM is missing",
            "g:to-invalid:1 -> g:invalid:1: its POM is invalid",
            "g:to-orphan:1 -> g:orphan:1: its POM is invalid or incomplete: it needs g:lost:1, which is missing",
            "g:to-range:1 -> g:r:[7,8): no version in this range is available",
            "no version satisfies all of g:wants-1:1 -> g:r:[1,1]; g:wants-2:1 -> g:r:[2,2]",
            "g:r:2: another path asks for [7,8)")
        .doesNotSay("with no leak");
  }

  @Test
  void offlineModeSaysWhatItLacks() throws IOException {
    project.module("client").needs("c?").bundles();
    project.check("-N").succeeded();

    project
        .check("--offline")
        .failed()
        .says("g:c:1: its POM is missing from the local repository, and Maven is offline");
  }

  @Test
  void holesThatCannotChangeAVerdictDoNotFail() throws IOException {
    project
        .module("tests")
        .needs("c?", "missing test", "to-invalid test", "to-orphan provided", "to-range test")
        .bundles();
    project.module("test-conflict").needs("c?", "wants-1 test", "wants-2 test").bundles();
    project.module("excludes").needs("to-missing? -missing").bundles();
    project.module("bundles-nothing").needs("to-missing");
    project.module("jar-only").needs("to-bare?").bundles();

    project
        .mvn("shade-optional:check")
        .succeeded()
        .says(
            "tests bundles 1 dependency, with no leak.",
            "test-conflict bundles 1 dependency, with no leak.",
            "[WARNING] jar-only/pom.xml:5  no-pom: g:to-bare:1 -> g:bare:1: it has no POM");
    assertThat(verdicts("jar-only")).containsOnlyKeys("to-bare", "bare");
    assertThat(project.downloads().resolve("bare/1/bare-1.jar")).doesNotExist();
  }

  @Test
  void cyclesDeepChainsAndStackedDiamondsFinish() throws IOException {
    // The conflict resolver of Maven 4.0.0-rc-7 itself walks every path through them.
    int diamonds = Sandbox.isMaven4() ? 12 : 40;
    project.libraries("ping -> pong", "pong -> ping", "link500", "top" + diamonds);
    for (int i = 0; i < 500; i++) {
      project.libraries("link" + i + " -> link" + (i + 1));
    }
    for (int i = 0; i < diamonds; i++) {
      project.libraries(
          "top%d -> left%<d, right%<d".formatted(i),
          "left" + i + " -> top" + (i + 1),
          "right" + i + " -> top" + (i + 1));
    }
    project.module("cycle").needs("ping").bundles();
    project.module("chain").needs("link0", "link499?").bundles("link500");
    project.module("diamonds").needs("left0", "right0?").bundles("top" + diamonds);

    project.check().succeeded();

    assertThat(verdicts("cycle")).isEqualTo(Map.of("ping", "leak", "pong", "leak"));
    assertThat(verdicts("chain")).isEqualTo(Map.of("link500", "shared"));
    assertThat(verdicts("diamonds")).isEqualTo(Map.of("top" + diamonds, "shared"));
  }
}
