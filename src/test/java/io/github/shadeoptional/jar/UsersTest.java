package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.testing.Compiled;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a jar that works does to those who depend on it. */
class UsersTest extends InMemory {
  private static final String TYPE = "package lib; public class Type {}";

  private Shading bundling(String... names) throws IOException {
    return shading().needs(names).bundles(names).published();
  }

  @Test
  void librariesUnderTheirOwnNamesAreOneWarningWithTheMostHarmfulFirst() throws Exception {
    compile(
        "",
        TYPE,
        "package lib; public class More {}",
        "package named; public class Api {}",
        "package logs; public class StaticLoggerBinder {}",
        "package marks; public @interface Mark {}");
    code.put("named", "META-INF/MANIFEST.MF", "Automatic-Module-Name: named\n");
    Finding finding =
        only(
            bundling("lib", "named", "logs", "marks"),
            "not-relocated warning g:logs:1",
            "g:logs (which decides how they log), g:named (whose packages are split on the module"
                + " path), g:lib.");
    assertThat(finding.patterns()).containsExactly("lib/**", "logs/**", "named/**");
    assertThat(new Gate(true, true, Set.of()).fails(finding)).isFalse();
  }

  @Test
  void noneIsForAnApplicationAnUnpublishedJarOrAnAllowedPackage() throws Exception {
    compile("", TYPE);
    none(bundling("lib").manifest("Main-Class", "client.Main"));
    none(shading().needs("lib").bundles("lib"));
    Shading allowing = bundling("lib");
    allowing.allowed.addAll(List.of("client", "lib"));
    none(allowing);
  }

  @Test
  void aClassKeepsItsNameAndHasARelocatedType() throws Exception {
    compile(
        "",
        TYPE,
        "package lib; public class More {}",
        "package left.over; public class Table { public static lib.Type all; }",
        "package left.over; public class Plain { private lib.Type hidden; }");
    code.jars.get("lib").putAll(code.jars.remove("left"));
    Shading shading = bundling("lib").relocates("lib");
    Finding finding =
        only(
            shading,
            "altered-class warning g:lib:1",
            "left.over.Table.all has the type shaded.lib.Type.");
    assertThat(finding.remedy().sentence()).isEqualTo("relocate left.over. to shaded.left.over.");
    assertThat(shading.inspect().summary()).contains("0 not relocated and 1 partly relocated");
  }

  @Test
  void thePublicApiHasRelocatedTypes() throws Exception {
    compile(
        "",
        TYPE,
        "package client; public class Api { public java.util.List<lib.Type> all() { return null; }"
            + " protected lib.Type one; lib.Type hidden; }",
        "package client.internal; public class Tool { public lib.Type type; }",
        "package client; class Hidden { public lib.Type type; }");
    assertThat(
            only(
                    bundling("lib").relocates("lib"),
                    "relocated-api warning",
                    "client.Api.one has the type shaded.lib.Type, client.Api.all has the type"
                        + " shaded.lib.Type.")
                .names())
        .containsExactly("client/Api.class");
  }

  @Test
  void aPackageThatIsNotExportedIsNoApi() throws Exception {
    compile("", TYPE, "package client.tools; public class Tool { public lib.Type type; }");
    none(bundling("lib").relocates("lib").manifest("Export-Package", "client"));
  }

  /** The module sdk bundles a copy of lib without the method. */
  private List<Finding> onClassPath(String body, String... order) throws IOException {
    compile(
        body,
        "package lib; public class Api { public static void older() {} public static void newer()"
            + " {} }");
    code.put(
        "sdk",
        "lib/Api.class",
        new Compiled(scratch, "package lib; public class Api { public static void older() {} }")
            .jars
            .get("lib")
            .get("lib/Api.class"));
    Shading shading = shading().needs(order);
    shading.project.module("sdk").needs("lib?").bundles("lib");
    return JarInspector.inspectClassPath(
        shading.project.build("client"), shading.project.builds(), shading);
  }

  @Test
  void aSiblingsCopyHidesAMemberThatTheModuleNeeds() throws IOException {
    assertThat(onClassPath("lib.Api.newer();", "sdk", "lib"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(inShort(finding)).isEqualTo("hidden-class error g:sdk:1");
              assertThat(finding.location().file).isEqualTo("sdk/pom.xml");
              assertThat(finding.message())
                  .contains(
                      "lib.Api.newer()",
                      "hides the one in g:lib:1 (declared)",
                      "which sdk/pom.xml:1 declares");
            });
  }

  @Test
  void itDoesNoHarmInAnotherOrderOrWithoutSuchAUse() throws IOException {
    assertThat(onClassPath("lib.Api.newer();", "lib", "sdk")).isEmpty();
    assertThat(onClassPath("lib.Api.older();", "sdk", "lib")).isEmpty();
    assertThat(onClassPath("try { lib.Api.newer(); } catch (LinkageError old) { }", "sdk", "lib"))
        .isEmpty();
  }
}
