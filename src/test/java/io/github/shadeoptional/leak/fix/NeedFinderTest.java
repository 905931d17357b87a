package io.github.shadeoptional.leak.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.PlainJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.FixDetails;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    project.jar("logging", new PlainJar().with("logging", List.of()).loading("logging"));
    appOf("simple", "logging").needs("logging").uses("logging");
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

  @Test
  void aProviderOfAServiceThatNothingReachedLoadsGoes() {
    project.jar("simple", new PlainJar().providing("logging", "simple"));
    project.jar("logging", new PlainJar().with("logging", List.of()).loading("logging"));
    appOf("simple", "logging").needs("logging");
    assertAppGets();
  }

  @ParameterizedTest
  @CsvSource({
    "vendor, , DECLARE lang (OTHER_ARTIFACT)",
    ", vendor, DECLARE lang test (OTHER_ARTIFACT)",
    "vendor/Idle, vendor/Idle,"
  })
  void aLibraryNeedsWhatItsReachedClassesCallWhateverItsPomSays(
      String byMain, String byTests, String edit) {
    project.jar(
        "vendor", new PlainJar().with("vendor", List.of("lang")).with("vendor/Idle", List.of()));
    appOf("lang").needs("vendor").uses(String.valueOf(byMain)).testsUse(String.valueOf(byTests));
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"lang, DECLARE lang? (OTHER_ARTIFACT)", "other, DECLARE lang (OTHER_ARTIFACT)"})
  void whatTheJarCallsByANewNameIsNotPassedOn(String renamed, String edit) {
    project.bindingReduce();
    appOf("lang").needs("blind").bundles("blind").renames(renamed).uses("blind");
    assertAppGets(edit);
  }

  @ParameterizedTest
  @CsvSource({"app,  DECLARE lang provided (OTHER_ARTIFACT)", ","})
  void whatIsProvidedRunsInTestsOnly(String tested, String edit) {
    project.jar(
        "vendor",
        new PlainJar().with("vendor", List.of("vendor/Deep")).with("vendor/Deep", List.of("lang")));
    appOf("lang")
        .needs("vendor provided")
        .uses("vendor")
        .testsUse(Stream.ofNullable(tested).toArray(String[]::new));
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @Test
  void theCompilerReadsSuperclassesAcrossJars() {
    project.jar("vendor", new PlainJar().withSubclass("vendor", "base"));
    project.jar("base", new PlainJar().withSubclass("base", "lang"));
    appOf("lang").needs("vendor provided", "base provided").uses("vendor");
    assertAppGets("DECLARE lang provided (OTHER_ARTIFACT)");
  }

  @Test
  void whatIsDeclaredForRunTimeMayRunWhole() {
    appOf("lang").needs("blind runtime");
    assertAppGets("DECLARE lang runtime (OTHER_ARTIFACT)");
  }

  @Test
  void anOptionalDependencyCountsOnlyWhereTheModulesOwnCodeLeadsToIt() {
    project.jar("between", new PlainJar().with("between", List.of("curious")));
    appOf("lang").needs("curious", "between").uses("between");
    project.module("direct").needs("client", "curious").uses("curious");
    assertThat(Plans.edits(project.plan()))
        .containsExactly("client: FLAG lang?", "direct: DECLARE lang (OTHER_ARTIFACT)");
  }

  @ParameterizedTest
  @CsvSource({"'', DECLARE second? (SERVICE)", "services,"})
  void aCopyWhoseServiceFileIsOverwrittenDoesNotServe(String option, String edit) {
    Stream.of("first", "second")
        .forEach(name -> project.jar(name, new PlainJar().providing("java/sql/Driver", name)));
    project.module("client").needs("first", "second").bundles("first", "second").with(option);
    project.module("app").needs("client");
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/services/java.sql.Driver, java/sql/Date,",
    "META-INF/services/java.sql.Driver, java/sql/Driver, DECLARE db? (SERVICE)",
    "META-INF/.*, java/sql/Date, DECLARE db? (SERVICE)"
  })
  void aProviderThatAFilterSinglesOutIsKeptOnlyForAModuleThatLoadsTheService(
      String filtered, String used, String edit) {
    project.jar("db", new PlainJar().providing("java/sql/Driver", "db"));
    project.module("client").needs("db").bundles("db").with("drops " + filtered);
    project.module("app").needs("client").uses(used, "java/util/ServiceLoader");
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"between,", ", DECLARE lang (OTHER_ARTIFACT)"})
  void aCallThatNoPomNamesIsOptionalWhereASiblingIsTestedWithoutIt(String tested, String edit) {
    project.jar("vendor", new PlainJar().with("vendor", List.of("lang")));
    project
        .module("between")
        .needs("vendor")
        .uses("vendor")
        .testsUse(Stream.ofNullable(tested).toArray(String[]::new));
    appOf("lang").needs("between").uses("between");
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNameInAStringIsNoCallWhereThePomDoesNotBackItUp(boolean inClassForName) {
    project.jar(
        "vendor",
        new PlainJar()
            .with("vendor", inClassForName ? List.of("lang") : List.of())
            .spelling("lang"));
    appOf("lang").needs("vendor").uses("vendor");
    assertAppGets();
  }

  @Test
  void onlyOwnUsesListsWhatALibraryMayNeed() {
    project.flags.add("onlyOwnUses");
    appOf("lang", "io").needs("blind").uses("blind", "io");
    assertAppGets("DECLARE io (OWN_CODE)");
    assertThat(FixDetails.of(project.plan()))
        .contains("    not written, since onlyOwnUses is set: g:lang:1: blind needs it");
  }

  @Test
  void aFlagThatWasWrittenWithoutItsReceiversDeclarationIsMadeGood() {
    project.module("client").needs("lang?", "io?").relocates("lang", "io");
    project.module("app").needs("client").uses("lang");
    assertAppGets("DECLARE lang (OWN_CODE)");
  }

  @Test
  void receiversAreWrittenBeforeTheFlagAndEqualLossesShareAnEntry() {
    appOf("lang").uses("lang");
    Stream.of("one", "two").forEach(name -> project.module(name).needs("client"));
    Plan plan = project.plan();
    assertThat(plan.inOrderOfWriting(project.builds().reactor))
        .map(fix -> fix.module.name())
        .containsExactly("app", "client");
    assertThat(FixDetails.of(plan))
        .startsWith("client/pom.xml: 1 marked")
        .endsWith("one, two:", "    stops receiving 1: lang");
  }

  @Test
  void allModulesThatHoldBackAnEditAreNamedAtOnce() {
    appOf("lang").needs("missing");
    project.module("other").needs("client", "missing");
    assertThat(project.plan().unresolved)
        .map(each -> each.module.name())
        .containsExactly("app", "other");
  }

  @ParameterizedTest
  @CsvSource({"false,", "true, DECLARE lang runtime (OTHER_ARTIFACT)"})
  void aModuleWithoutCodeNeedsNothingUnlessItShipsItsClassPath(boolean ships, String edit) {
    appOf("lang").needs("blind runtime").context.shipsClassPath = ships;
    project.builds();
    project.code().jars.put("app", Code.NONE);
    project.code().tests.put("app", Code.NONE);
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "blind, , ",
    "blind, app, DECLARE lang provided (OTHER_ARTIFACT)",
    "lang, , DECLARE lang provided (OWN_CODE)"
  })
  void whatTheHostSuppliesCountsAsProvided(String used, String tested, String edit) {
    appOf("lang")
        .needs("blind")
        .uses(used)
        .testsUse(Stream.ofNullable(tested).toArray(String[]::new))
        .context
        .providedByHost
        .add("lang");
    assertAppGets(Stream.ofNullable(edit).toArray(String[]::new));
  }
}
