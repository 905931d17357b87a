package io.github.shadeoptional.leak.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.usage.PlainJar;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.report.console.FixDetails;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import org.junit.jupiter.api.Test;

/** Each kind of edit: the modules before, and the plan. */
class RepairsTest {
  private final PlainProject project =
      new PlainProject(
          "text -> lang",
          "old -> lang:0",
          "deep -> text",
          "frame -> pack",
          "pack -> codec:2",
          "http -> codec");

  private void assertEdits(String... expected) {
    Plan plan = project.plan();
    assertThat(Plans.edits(plan)).containsExactlyInAnyOrder(expected);
    assertThat(Plans.refusals(plan)).isEmpty();
  }

  @Test
  void oneFlagCoversWhatIsBundledBeneathIt() {
    project.module("client").needs("text", "io").bundles("text", "lang");
    assertEdits("client: FLAG text?");
  }

  @Test
  void aBundledChildIsDeclaredAndExcluded() {
    project.module("client").needs("text").bundles("lang");
    assertEdits("client: DECLARE lang? (BUNDLED)", "client: EXCLUDE text -lang");
  }

  @Test
  void aBundledVersionThatANewDeclarationWouldMoveIsKept() {
    project.module("client").needs("frame", "http").bundles("pack", "codec");
    assertEdits(
        "client: DECLARE pack? (BUNDLED)",
        "client: DECLARE codec? (VERSION)",
        "client: EXCLUDE frame -pack",
        "client: EXCLUDE http -codec");
  }

  @Test
  void anInheritedDependencyIsRedeclaredIfAnotherHeirPassesItOn() {
    PlainModule base = project.module("base").needs("lang");
    project.module("client").parent(base).bundles("lang");
    project.module("other").parent(base);
    assertEdits("client: REDECLARE lang?");
  }

  @Test
  void theParentGetsTheFlagIfAllBundle() {
    PlainModule base = project.module("base").needs("lang").bundles("lang");
    project.module("one").parent(base).bundles("lang");
    project.module("two").parent(base).bundles("lang");
    assertEdits("base: FLAG lang?");
  }

  @Test
  void theFlagGoesIntoTheProfileThatBundles() {
    PlainModule client =
        project.module("client").needs("lang").bundles("lang").written(1, "1", null);
    client.context.bundlingProfile = client.profile(PomProfile.Activation.THE_SAME_EVERYWHERE);
    assertEdits("client: REDECLARE lang? in p");
  }

  @Test
  void usersKeepWhatShadePromotes() {
    project.module("client").needs("text").bundles("text").with("promote");
    assertEdits("client: FLAG text?", "client: DECLARE lang (PUBLISHED)");
  }

  @Test
  void anEmptyJarIsNotDeclaredForThem() {
    project
        .jar("lang", new PlainJar())
        .module("client")
        .needs("text")
        .bundles("text")
        .with("promote");
    assertEdits("client: FLAG text?");
  }

  @Test
  void aModulePassesOnWhatItsJarNeeds() {
    project.module("client").needs("text").relocates("text");
    project.module("app").needs("client").uses("shaded/text/Api");
    project.module("other").needs("client");
    assertEdits("client: FLAG text?", "client: DECLARE lang (BUNDLED_CODE)");
  }

  @Test
  void aSiblingKeepsItsVersion() {
    project.module("client").needs("lang").relocates("lang");
    project.module("app").needs("client", "old");
    assertEdits("client: FLAG lang?", "app: DECLARE lang? (VERSION)");
  }

  @Test
  void aDeclarationKeepsTheAuthorsProperty() {
    project
        .module("client")
        .needs("lang")
        .relocates("lang")
        .written(1, "${v}", null)
        .context
        .properties
        .put("v", "1");
    project.module("app").needs("client").uses("lang");
    assertEdits("client: FLAG lang?", "app: DECLARE lang:${v} (OWN_CODE)");
  }

  @Test
  void aSiblingThatExcludedTheParentExcludesTheChild() {
    project.module("client").needs("text").bundles("text");
    project.module("user").needs("client").uses("text");
    project.module("app").needs("client -text");
    project.module("fat").needs("client -text").bundles("client");
    assertEdits(
        "client: FLAG text?",
        "client: DECLARE lang (BUNDLED_CODE)",
        "app: EXCLUDE client -text -lang",
        "fat: FLAG client? -text -lang");
  }

  @Test
  void testsGetALibraryWithManyExclusionsByWayOfWhatBroughtIt() {
    PlainProject wide = new PlainProject("bridge -> driver -a -b -c -d", "driver -> a, b, c, d");
    wide.jar("driver", new PlainJar().providing("java/sql/Driver", "driver"));
    wide.module("client").needs("bridge").relocates("bridge", "driver");
    wide.module("app").needs("client test");
    assertThat(Plans.edits(wide.plan()))
        .containsExactly("client: FLAG bridge?", "app: DECLARE bridge test (BRINGER)");
  }

  @Test
  void aJarKeepsASecondCopyThatDiffers() {
    project.module("client").needs("lang").relocates("lang");
    project.module("app").needs("client").bundles("client", "lang");
    assertEdits("client: FLAG lang?", "app: FLAG client?", "app: DECLARE lang? (SECOND_COPY)");
  }

  @Test
  void itDropsThatCopyIfAsked() {
    project.flags.add("dropSecondCopies");
    project.module("client").needs("lang").relocates("lang");
    project.module("app").needs("client").bundles("client", "lang");
    assertEdits("client: FLAG lang?", "app: FLAG client?");
  }

  @Test
  void aJarKeepsItsOnlyCopy() {
    project.module("client").needs("lang").bundles("lang");
    project.module("app").needs("client").bundles("lang");
    assertEdits("client: FLAG lang?", "app: DECLARE lang? (ONLY_COPY)");
  }

  @Test
  void everyLossIsListedAlsoForAModuleThatIsNotSelected() {
    project.unselected.add("far");
    project.module("client").needs("text").relocates("text", "lang");
    project.module("app").needs("client", "lang:1 test");
    project.module("tested").needs("client", "deep test");
    project.module("far").needs("client");
    assertThat(FixDetails.of(project.plan()))
        .containsSequence(
            "app:",
            "    stops receiving 1: text",
            "tested:",
            "    now receives with the scope test only: text, lang",
            "far:",
            "    stops receiving 2: lang, text");
  }

  @Test
  void eachBringerOfASharedDependencyIsNamed() {
    PlainProject two = new PlainProject("big -> text, guava", "text -> lang", "guava -> access");
    two.module("client").needs("big").bundles("big", "lang", "access").with("promote");
    assertThat(Wording.sharedByDeclaration(two.plan().fixes.get(0).effects.undecided))
        .map(Wording::stillBrings)
        .containsExactlyInAnyOrder("g:text still brings lang", "g:guava still brings access");
  }
}
