package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that a project gives for its jars. */
class OwnRulesTest extends InMemory {
  private Shading shading;

  @BeforeEach
  void bundleTwoLibraries() throws IOException {
    compile(
        "new lib.Api();",
        "package lib; public class Api {}",
        "package lib; public class Tool { public void run() { new Gone(); new host.Host(); } }",
        "package lib; public class Gone {}",
        "package other; public class Other {}",
        "package host; public class Host {}");
    code.put("lib", "lib/a.txt", "a").put("lib", "b.txt", "b").put("other", "c.txt", "c");
    shading = shading().needs("lib", "other").bundles("lib", "other");
  }

  private List<String> found() throws Exception {
    return Lists.map(shading.inspect().findings(), each -> inShort(each) + ' ' + each.names());
  }

  @Test
  void eachLibraryGetsOneLineForWhatIsNotAllowed() throws Exception {
    shading
        .relocates("lib")
        .settings
        .allowedEntries(Shading.patterns("client/**", "%regex[shaded/.*\\.class]"));
    assertThat(found())
        .containsExactly(
            "foreign-entry error g:lib:1 [b.txt, shaded/lib/a.txt]",
            "foreign-entry error g:other:1 [c.txt, other/Other.class]");
  }

  @Test
  void aClassMayBeAllowedByEitherParameter() throws Exception {
    shading.allowed.addAll(List.of("client", "lib"));
    shading.settings.allowedEntries(Shading.patterns("**/*.txt", "other/"));
    none(shading);
  }

  @Test
  void someEntriesHaveToBeThereAndOthersMustNot() throws Exception {
    shading
        .settings
        .requiredEntries(Shading.patterns("lib/*.class", "META-INF/NOTICE"))
        .forbiddenEntries(Shading.patterns("*.txt", "absent/**"));
    assertThat(found())
        .containsExactly(
            "forbidden-entry error g:lib:1 [b.txt]",
            "forbidden-entry error g:other:1 [c.txt]",
            "missing-entry error [META-INF/NOTICE]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib.Tool", "lib.*", "shaded.lib.Tool"})
  void anEntryPointMakesItsNeedsCertain(String name) throws Exception {
    shading.relocates("lib").filtersOut("lib/Gone.class");
    only(shading, "missing-class warning g:lib:1", "lib.Gone");
    shading.settings.entryPoints(
        List.of(new EntryPoint(name, new Location("client/pom.xml", null, 80, 1))));
    only(shading, "missing-class error g:lib:1", "lib.Gone");
  }

  @Test
  void anEntryPointThatTheJarLacksIsAnError() throws Exception {
    shading.settings.entryPoints(
        List.of(new EntryPoint("lib.Tol", new Location("client/pom.xml", null, 80, 1))));
    only(shading, "missing-class error", "lib.Tol");
    assertThatThrownBy(() -> new EntryPoint("lib/**", new Location("pom.xml", null, 3, 1)))
        .hasMessageStartingWith("pom.xml:3  entryPoints: 'lib/**' is neither");
  }

  @Test
  void whatTheHostSuppliesIsThereWithItsOwnDependencies() throws Exception {
    shading = shading("lib -> other", "other -> host").needs("lib").bundles("lib");
    only(shading, "missing-class warning g:host:1", "neither in the jar");
    shading.settings.providedByHost(key -> key.artifactId.equals("other"));
    none(shading);
  }

  @Test
  void ignoreEntriesSaysWhatItHasAccepted() throws Exception {
    shading.filtersOut("lib/Gone.class").ignored.addAll(List.of("lib/Gone.class", "idle/**"));
    InspectedJar jar = shading.inspect();
    assertThat(jar.summary()).contains("ignoreEntries accepted 1 finding.");
    assertThat(jar.usedIgnores()).containsExactly("lib/Gone.class");
  }

  @ParameterizedTest
  @CsvSource({
    "%regex[a, true",
    "%regex[(a], true",
    "%regex[], true",
    "%regex[[a-z]+], false",
    "a/[**, false"
  })
  void aBrokenRegularExpressionIsNoPattern(String pattern, boolean isFlawed) {
    assertThat(ClassFilters.flawOf(pattern).isPresent()).isEqualTo(isFlawed);
  }

  @Test
  void eachEntryCountsForTheLibraryThatHasBroughtIt() throws Exception {
    List<Part> parts = shading.relocates("lib").inspect().parts();
    assertThat(parts)
        .map(
            each ->
                "%s %s/%s/%s"
                    .formatted(
                        each.library().map(String::valueOf).orElse("own"),
                        each.reachedClasses(),
                        each.relocatedClasses(),
                        each.classes()))
        .containsExactly("g:lib:1 1/3/3", "own 1/0/1", "g:other:1 0/0/1");
    assertThat(parts.get(0).unreachedBytes())
        .isBetween(parts.get(0).bytes() / 2, parts.get(0).bytes() - 1);
  }

  @Test
  void theRulesAndTheManifestHoldWhereTheBundlerHasBundledNothing() throws Exception {
    compile("", "package lib; public class Api {}");
    Shading required = shading().bundles("client");
    required.settings.requiredEntries(Shading.patterns("lib/**"));
    only(required, "missing-entry error", "lib/**");
    only(
        shading().bundles("client").manifest("Main-Class", "client.Mian"),
        "bad-manifest error",
        "client.Mian");
  }
}
