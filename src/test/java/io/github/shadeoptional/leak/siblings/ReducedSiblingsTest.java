package io.github.shadeoptional.leak.siblings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.leak.rule.ReceivedLeaks;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What binding reduce means for the other modules. */
class ReducedSiblingsTest {
  private final PlainProject project = new PlainProject("text -> lang").bindingReduce();

  private List<String> saidIn(String module) {
    return new TakenAway(project.named(module), project.builds(), project.code()).sentences();
  }

  @Test
  void aModuleIsToldOfWhatItUsesAndNoLongerGets() {
    project.module("sdk").needs("text").relocates("text").bundles("lang");
    project.module("user").needs("sdk").uses("lang");
    project.module("other").needs("sdk");
    project.builds();
    assertThat(saidIn("user")).as("before shade has run").isEmpty();
    project.packaged("sdk");
    assertThat(saidIn("user"))
        .singleElement()
        .asString()
        .contains("no longer gets g:lang through sdk");
    assertThat(saidIn("other")).isEmpty();
  }

  @Test
  void theLeaksOfAProgramOnWhichNothingDependsReachNobody() {
    project.module("tool").needs("lang").bundles("lang").with("unreduced", "main");
    project.module("used").needs("lang").bundles("lang").with("unreduced", "main");
    project.module("library").needs("lang").bundles("lang").with("unreduced");
    project.module("user").needs("used");
    assertThat(List.of("tool", "used", "library"))
        .filteredOn(
            name -> ReceivedLeaks.isApplicationUnderReduce(project.build(name), project.builds()))
        .containsExactly("tool");
    assertThat(
            ReceivedLeaks.among(
                project.build("tool").mainJar().keySet(), project.build("tool"), project.builds()))
        .isEmpty();
  }
}
