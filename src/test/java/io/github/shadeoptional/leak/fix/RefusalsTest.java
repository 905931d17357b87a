package io.github.shadeoptional.leak.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import org.junit.jupiter.api.Test;

/** Each kind of refusal: the leak stays, nothing is edited for it, and the user is told why. */
class RefusalsTest {
  private final PlainProject project = new PlainProject("text -> lang");

  private PlainModule client() {
    return project.module("client").needs("lang").relocates("lang");
  }

  private void assertRefused(String refusal, String words) {
    Plan plan = project.plan();
    assertThat(Plans.refusals(plan)).containsExactly(refusal);
    assertThat(Plans.edits(plan)).noneMatch(each -> each.startsWith("client:"));
    assertThat(plan.unmet).isEmpty();
    assertThat(
            Wording.whyLeft(
                plan.fixes.stream().flatMap(fix -> fix.unfixed.stream()).findFirst().orElseThrow()))
        .contains(words);
  }

  @Test
  void anUnbundledDependencyCannotUseARelocatedCopy() {
    project.module("client").needs("text").relocates("lang");
    assertRefused("client: lang, UNBUNDLED_BRINGER client", "text is not bundled and brings it");
  }

  /** As where a module declares a library under its old and its new coordinates. */
  @Test
  void aFlagThatEndsNoLeakIsNotSet() {
    client().needs("lang");
    assertRefused("client: lang, NO_GAIN client", "other leaks would take its place");
  }

  @Test
  void noRepairKeepsBothTheClassPathAndThePublishedPom() {
    project.module("client").needs("text").bundles("text").with("promote");
    project.module("app").needs("client -text");
    assertRefused(
        "client: text, IRREPARABLE app", "users of the published app would lose g:lang:1");
  }

  @Test
  void dependencyAnalysisRejectsAnUnusedDeclaration() {
    project.module("client").needs("text").bundles("text").with("promote").context.failsOnUnused =
        true;
    assertRefused(
        "client: text, UNUSED_DECLARATION client",
        "add g:lang to ignoredUnusedDeclaredDependencies");
  }

  @Test
  void aPropertyThatAProfileSetsCannotBeCopied() {
    PlainModule client = client().written(1, "${v}", null);
    client.context.properties.put("v", "1");
    client.context.setByProfile.put("v", client.profile(PomProfile.Activation.THE_SAME_EVERYWHERE));
    project.module("app").needs("client").uses("lang");
    assertRefused(
        "client: lang, PROFILE_PROPERTY app",
        "app would need ${v}, which the profile p of client/pom.xml sets");
  }

  @Test
  void aVersionThatFollowsAProfileIsNotFrozen() {
    PlainProject newer = new PlainProject("text:2 -> lang");
    PlainModule client =
        newer
            .module("client")
            .needs("text:2")
            .bundles("text")
            .with("promote")
            .written(1, "${v}", null);
    client.context.setByProfile.put("v", client.profile(PomProfile.Activation.THE_SAME_EVERYWHERE));
    assertThat(Plans.refusals(newer.plan()))
        .containsExactly("client: text, VERSION_FOLLOWS_PROFILE client");
  }

  @Test
  void aProfileThatAFileActivatesCannotBeCopied() {
    PlainModule client = client();
    client.written(1, "1", client.profile(PomProfile.Activation.BY_FILE));
    project.module("app").needs("client").uses("lang");
    assertRefused(
        "client: lang, PROFILE_NOT_COPYABLE app",
        "a copy of that profile would be active in other builds");
  }

  @Test
  void aSiblingThatCannotBeResolvedKeepsTheLeak() {
    client();
    project.module("app").needs("client", "missing");
    assertRefused("client: lang, UNRESOLVABLE app", "Maven cannot resolve app");
    assertThat(project.plan().unresolved).map(each -> each.module.name()).containsExactly("app");
  }

  @Test
  void aSiblingThatIsNotSelectedKeepsWhatItsTestsUseEvenIfItAlsoBundlesIt() {
    project.unselected.add("app");
    client();
    project.module("app").needs("client").bundles("client", "lang").testsUse("lang");
    assertRefused(
        "client: lang, NOT_SELECTED app",
        "app would have to declare g:lang (its tests use lang.Api)");
  }

  @Test
  void aSiblingThatIsNotSelectedGainsNothing() {
    project.unselected.add("app");
    project.module("client").needs("text").bundles("text").with("unreduced");
    project.module("app").needs("client -text");
    assertRefused("client: text, NOT_SELECTED app", "app would have to exclude g:lang");
  }

  @Test
  void aParentDoesNotDeclareWhatItsChildrenWouldInherit() {
    client();
    PlainModule base = project.module("base").needs("client").bundles("lang");
    project.module("heir").parent(base);
    assertRefused("client: lang, PARENT base", "its children would inherit that");
  }

  @Test
  void aProcessorOfItsOwnTestsKeepsEverything() {
    client().runs("client");
    assertRefused(
        "client: lang, BUILD_TIME_USER client",
        "the build of client needs it on the class path of compiler");
  }

  @Test
  void theVersionThatALeakGaveIsOlderThanAnotherDependencyAsksFor() {
    PlainProject newer = new PlainProject("web -> json", "json -> lang:2");
    newer.module("client").needs("lang").relocates("lang");
    newer.module("app").needs("client", "web");
    Plan plan = newer.plan();
    assertThat(Plans.edits(plan)).isEmpty();
    assertThat(Plans.refusals(plan)).containsExactly("client: lang, DOWNGRADE app");
    assertThat(
            Wording.whyLeft(
                plan.fixes.stream().flatMap(fix -> fix.unfixed.stream()).findFirst().orElseThrow()))
        .contains("keep g:lang at 1, while web asks for 2");
  }
}
