package io.github.shadeoptional.advice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import io.github.shadeoptional.usage.PlainJar;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relocations that rename references to classes which no jar holds. */
class DanglingRelocationsTest {
  private final PlainProject project =
      new PlainProject("text -> lang", "blind -> lang provided", "curious -> text?");
  private final PlainModule client = project.module("client");

  private List<String> warnings() {
    return project.check("client").warnings.stream()
        .filter(each -> each.kind() == WarningKind.DANGLING_RELOCATION)
        .map(Warning::toString)
        .toList();
  }

  @Test
  void anUnbundledChild() {
    client.needs("text").relocates("text").renames("lang");
    assertThat(warnings())
        .containsExactly(
            "client/pom.xml:99  the relocation of lang renames references to classes of g:lang that are not bundled: text.Api refers to shaded.lang.Api, which exists nowhere. Bundle lang, or narrow the pattern");
  }

  @Test
  void aProvidedDependency() {
    client.needs("blind", "lang provided").bundles("blind").renames("lang");
    assertThat(warnings())
        .singleElement()
        .asString()
        .contains("blind.Api refers to shaded.lang.Api");
  }

  @Test
  void theModulesOwnCode() {
    client.needs("lang", "io").uses("lang").bundles("io").renames("lang");
    assertThat(warnings())
        .singleElement()
        .asString()
        .contains("client.Api refers to shaded.lang.Api");
  }

  @Test
  void aClassThatAFilterLeavesOut() {
    client.needs("text").relocates("text", "lang").filtersOut("lang/Api");
    assertThat(warnings()).singleElement().asString().contains("that a filter leaves out");
  }

  @Test
  void notIfItIsBundled() {
    client.needs("text").relocates("text", "lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void notIfNothingInTheJarRefersToIt() {
    client.needs("text").relocates("text").renames("lang").filtersOut("text/Api");
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"text, 1", "nothing, 0"})
  void underMinimizeJarOnlyIfTheModulesCodeLeadsThere(String used, int expected) {
    client.needs("text").uses(used).relocates("text").renames("lang").minimizes();
    assertThat(warnings()).hasSize(expected);
  }

  @Test
  void notForAnOptionalDependencyOrWhatThatBrings() {
    project.jar("curious", new PlainJar().with("curious", List.of("text", "lang")));
    client.needs("curious", "text").bundles("curious").renames("text", "lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void notForAnAnnotation() {
    project.jar("lang", new PlainJar().withAnnotation("lang"));
    client.needs("text").relocates("text").renames("lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void notIfAnotherModuleHasItUnderTheNewName() {
    client.needs("text").relocates("text").renames("lang");
    project.module("other").needs("lang").relocates("lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void notIfADependencyHas() {
    project.jar("ready", new PlainJar().with("shaded/lang/Api", List.of()));
    client.needs("text", "ready provided").relocates("text").renames("lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void notIfAJarThatMayHaveItIsNotAtHand() {
    project.withoutJar("other");
    client.needs("text", "other").relocates("text").renames("lang");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void eachBundledLibrarySaysWhetherItIsRelocated() {
    project
        .withoutJar("absent")
        .jar("split", new PlainJar().with("lang/More", List.of()).with("split", List.of()));
    client.needs("text", "absent", "split").bundles("text", "absent", "split").relocates("lang");
    ModuleResult result = project.check("client");
    assertThat(result.judgements)
        .map(each -> each.key().artifactId + " " + result.relocated(each))
        .containsExactlyInAnyOrder("lang YES", "text NO", "split PARTLY", "absent UNKNOWN");
  }
}
