package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.testing.Compiled;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Each cause for which a class or a member no longer links. */
class ClassCausesTest extends InMemory {
  private static final String API =
      "package lib; public class Api { public static void run() { new Helper(); } }";
  private static final String HELPER = "package lib; public class Helper {}";

  private Shading bundlingLib() throws IOException {
    return shading().needs("lib").bundles("lib");
  }

  @Test
  void aRelocationRenamesTheJdk() throws Exception {
    compile("lib.Api.run(); new javax.naming.NamingException();", API, HELPER);
    only(bundlingLib().relocates("javax"), "missing-class error", "of the JDK");
  }

  @Test
  void aClassOfTheJarKeepsItsOldReferences() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    only(
        bundlingLib().relocates("lib").withUntouched("client", "client/Main.class"),
        "missing-class error g:lib:1",
        "not every reference");
  }

  @Test
  void aLibraryOutsideTheJarNeedsTheOldNames() throws Exception {
    compile(
        "other.Other.run();",
        API,
        HELPER,
        "package other; public class Other { public static void run() { lib.Api.run(); } }");
    only(
        bundlingLib().needs("other").relocates("lib"),
        "missing-class error g:lib:1",
        "outside the jar, by g:other");
  }

  @Test
  void aRelocationRenamesWhatIsNotBundled() throws Exception {
    compile(
        "lib.Api.run(); new other.Other();", API, HELPER, "package other; public class Other {}");
    only(
        bundlingLib().needs("other").relocates("other"),
        "missing-class error g:other:1",
        "which is not bundled");
  }

  @Test
  void aLibraryThatOnlyABranchOfAnotherNeedsMayBeLeftOut() throws Exception {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { public static void run() { if (Boolean.getBoolean(\"on\"))"
            + " { start(); } } static void start() { new other.Other(); } }",
        "package other; public class Other {}");
    only(
        shading("lib -> other").needs("lib").bundles("lib"),
        "missing-class warning g:other:1",
        "neither in the jar nor from the published POM");
  }

  @Test
  void aBranchOfTheModulesOwnCodeIsNoSuchExcuse() throws Exception {
    compile(
        "if (Boolean.getBoolean(\"on\")) { lib.Api.run(); }",
        "package lib; public class Api { public static void run() { new other.Other(); } }",
        "package other; public class Other {}");
    only(
        shading("lib -> other").needs("lib").bundles("lib"),
        "missing-class error g:other:1",
        "neither in the jar nor from the published POM");
  }

  @Test
  void theReducedPomLosesALibrary() throws Exception {
    compile(
        "lib.Api.run(); new other.Other();", API, HELPER, "package other; public class Other {}");
    only(
        shading("lib -> other").needs("lib").bundles("lib"),
        "missing-class error g:other:1",
        "neither in the jar nor from the published POM");
  }

  @Test
  void minimizeJarRemovesAClass() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    only(
        bundlingLib().minimizesAway("lib/Helper.class"),
        "missing-class error g:lib:1",
        "minimizeJar");
  }

  @Test
  void aFilterRemovesAClass() throws Exception {
    compile("lib.Api.run();", API, HELPER);
    only(bundlingLib().filtersOut("lib/Helper.class"), "missing-class error g:lib:1", "filter");
  }

  @Test
  void aRelocationSplitsAPackage() throws Exception {
    compile("lib.Api.run();", API, "package lib; class Helper {}");
    only(
        bundlingLib().relocates("lib", "lib.Helper"),
        "missing-member error g:lib:1",
        "splits a package");
  }

  @Test
  void theJarHasAnotherVersionOfAClass() throws Exception {
    compile("lib.Api.newer();", "package lib; public class Api { public static void newer() {} }");
    code.put("other", "lib/Api.class", code.jars.get("lib").get("lib/Api.class"));
    code.jars.put("lib", new Compiled(scratch, API, HELPER).jars.get("lib"));
    only(
        shading().needs("other", "lib").bundles("lib"),
        "missing-member error g:other:1",
        "version");
  }

  @Test
  void aTypeInASignatureIsRelocatedOnOneSide() throws Exception {
    compile(
        "other.Other.take(new lib.Helper());",
        HELPER,
        "package other; public class Other { public static void take(lib.Helper helper) {} }");
    only(
        shading("other -> lib").needs("lib", "other").bundles("lib").relocates("lib"),
        "missing-member error g:other:1",
        "but not in g:other");
  }

  @Test
  void anotherVersionThatAgreesWithItselfNeedNotHaveTheSameOverrides() throws Exception {
    String base = "package lib; public class Base { public void run() {} }";
    compile(
        "new lib.Api().run();",
        base,
        "package lib; public class Api extends Base { public void run() {} }");
    code.jars.put("other", code.jars.get("lib"));
    code.jars.put(
        "lib",
        new Compiled(scratch, base, "package lib; public class Api extends Base {}")
            .jars.get("lib"));
    none(shading().needs("other", "lib").bundles("lib"));
  }

  @Test
  void aNameWithTwoDollarsIsKeptByWildcards() throws Exception {
    compile(
        "Class.forName(\"lib.Api$$Adapter\");",
        "package lib; public class Api {} class Api$$Adapter {}");
    assertThat(
            only(
                    shading().needs("lib").bundles("lib").minimizesAway("lib/Api$$Adapter.class"),
                    "missing-class error g:lib:1",
                    "minimizeJar")
                .remedy()
                .xml())
        .contains("<include>lib/Api??Adapter</include>");
  }

  @Test
  void noFilterKeepsAClassOfTheModuleItself() throws Exception {
    compile(
        "Class.forName(\"client.Plugin\"); new lib.Api();",
        "package lib; public class Api {}",
        "package client; public class Plugin {}");
    Remedy remedy =
        only(
                shading().needs("lib").bundles("lib").minimizesAway("client/Plugin.class"),
                "missing-class error",
                "minimizeJar")
            .remedy();
    assertThat(remedy.edits()).isEmpty();
    assertThat(remedy.sentence()).startsWith("add client.Plugin to the entryPoints");
  }
}
