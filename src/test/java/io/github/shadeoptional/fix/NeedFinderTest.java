package io.github.shadeoptional.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.advice.ModuleResult;
import io.github.shadeoptional.fix.search.Plan;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import io.github.shadeoptional.usage.PlainJar;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each kind of use. In every case, client relocates what app receives from it. */
class NeedFinderTest {
  private final PlainProject project =
      new PlainProject(
          "blind -> lang provided", "curious -> lang?", "simple -> logging", "text -> lang");

  private PlainModule appOf(String... relocated) {
    project.module("client").needs(relocated).relocates(relocated);
    return project.module("app").needs("client");
  }

  private void assertAppGets(String... edits) {
    Plan plan = project.plan();
    assertThat(Plans.edits(plan))
        .filteredOn(each -> each.startsWith("app: "))
        .map(each -> each.substring(5))
        .containsExactlyInAnyOrder(edits);
    assertThat(Plans.refusals(plan)).isEmpty();
  }

  @Test
  void whatNothingUsesGoes() {
    appOf("lang");
    assertAppGets();
  }

  @Test
  void ownCode() {
    appOf("lang").uses("lang");
    assertAppGets("DECLARE lang (OWN_CODE)");
  }

  @Test
  void ownTests() {
    appOf("lang").testsUse("lang");
    assertAppGets("DECLARE lang test (OWN_TESTS)");
  }

  @Test
  void aCopyUnderItsOwnNameServes() {
    project.module("client").needs("lang").bundles("lang");
    project.module("app").needs("client").uses("lang");
    assertAppGets();
  }

  @Test
  void aLibraryThatExpectsItProvided() {
    appOf("lang").needs("blind").uses("blind");
    assertAppGets("DECLARE lang (OTHER_ARTIFACT)");
  }

  @Test
  void anOptionalDependencyToWhichNoCodeLeadsGoes() {
    appOf("lang").needs("curious");
    assertAppGets();
  }

  @Test
  void aJarThatIsNotAvailableIsKept() {
    project.withoutJar("lang");
    appOf("lang");
    assertAppGets("DECLARE lang? (UNKNOWN_USE)");
  }

  @Test
  void aLanguagesRuntime() {
    project.jar("stdlib", new PlainJar().with("kotlin/Unit", List.of()));
    project.module("client").needs("stdlib").bundles("stdlib").renames("kotlin");
    project.module("app").needs("client").uses("kotlin/*");
    assertAppGets("DECLARE stdlib (OWN_CODE)");
  }

  @Test
  void aProviderForAnInterfaceThatStays() {
    project.jar("simple", new PlainJar().providing("logging", "simple"));
    appOf("simple", "logging").needs("logging");
    assertAppGets("DECLARE simple? (SERVICE)");
  }

  @Test
  void aProviderGoesWithItsInterface() {
    project.jar("simple", new PlainJar().providing("logging", "simple"));
    appOf("simple", "logging");
    assertAppGets();
  }

  @Test
  void aProviderForTheJdk() {
    project.jar("stax", new PlainJar().providing("javax/xml/stream/XMLInputFactory", "stax"));
    appOf("stax");
    assertAppGets("DECLARE stax? (SERVICE)");
  }

  @Test
  void aRelocatedProviderServesIfItsServiceFileFollows() {
    project.jar("stax", new PlainJar().providing("javax/xml/stream/XMLInputFactory", "stax"));
    project.module("client").needs("stax").with("services").relocates("stax");
    project.module("app").needs("client");
    assertAppGets();
  }

  @Test
  void aClassPathThatIsUsedWhole() {
    appOf("lang").context.readerOfWholeClassPath = "quarkus-maven-plugin";
    assertAppGets("DECLARE lang? (WHOLE_CLASS_PATH)");
  }

  @Test
  void anAnnotationProcessorPassesOnWhatItsJarNeeds() {
    project.module("client").needs("text").bundles("text");
    project.module("app").runs("client");
    Plan plan = project.plan();
    assertThat(Plans.edits(plan))
        .containsExactly("client: FLAG text?", "client: DECLARE lang (BUNDLED_CODE)");
    assertThat(plan.hiding).map(ReactorModule::name).containsExactly("client");
  }

  @Test
  void aLeakOfABuildToolIsReceived() {
    project.module("client").needs("text").bundles("text");
    project.module("app").runs("client");
    ModuleResult result = project.check("client");
    assertThat(result.judgements).isNotEmpty().allMatch(result::isReceived);
  }
}
