package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.RandomProgram;
import io.github.shadeoptional.testing.Signing;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Each cause that shows in the jar's entries, and each thing that cannot be inspected. */
class LayoutCausesTest extends InMemory {
  private static final String DESCRIPTOR = "META-INF/versions/9/module-info.class";

  @BeforeEach
  void useTheLibrary() throws IOException {
    compile("new lib.Api();", "package lib; public class Api {}");
  }

  private Shading bundlingLib() throws IOException {
    return shading().needs("lib").bundles("lib");
  }

  private void addAVersionedClass() {
    code.put("lib", "META-INF/MANIFEST.MF", "Multi-Release: true\n")
        .put("lib", "META-INF/versions/9/lib/Api.class", code.jars.get("lib").get("lib/Api.class"));
  }

  @Test
  void aLibrarysSignatureMakesTheJvmRefuseTheJar() throws Exception {
    code.put("client", "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nCreated-By: client\n");
    Shading shading = bundlingLib();
    Signing.sign(shading.libraries.get("lib"));
    only(shading, "stale-signature error g:lib:1", "the JVM refuses");
    assertThatThrownBy(() -> RandomProgram.runs(List.of(shading.jar)))
        .isInstanceOf(SecurityException.class);
  }

  @Test
  void aSignatureThatThisJdkPassesOverIsAWarning() throws Exception {
    code.put("lib", "META-INF/OLD.SF", "Signature-Version: 1.0\n")
        .put("lib", "META-INF/OLD.RSA", "?");
    only(bundlingLib(), "stale-signature warning g:lib:1", "does not verify");
  }

  @Test
  void versionedClassesKeepTheirOldNames() throws Exception {
    addAVersionedClass();
    code.jars.get("lib").remove("lib/Api.class");
    only(
        bundlingLib().relocates("lib").manifest("Multi-Release", "true"),
        "multi-release error g:lib:1",
        "old names");
  }

  @Test
  void theyAreAWarningAtTheRelocationWhileTheBaseVersionServes() throws Exception {
    addAVersionedClass();
    Shading shading = bundlingLib().relocates("lib").manifest("Multi-Release", "true");
    Finding finding = only(shading, "multi-release warning g:lib:1", "old names");
    assertThat(runs(shading)).isTrue();
    assertThat(finding.location())
        .isEqualTo(
            shading
                .project
                .build("client")
                .jars
                .intoMainJar()
                .get(0)
                .rewrite
                .relocations
                .get(0)
                .location);
    assertThat(finding.doubt()).startsWith("It may not be needed");
    assertThat(finding.remedy().xml())
        .contains(
            "<pattern>^META-INF/versions/(\\d+)/lib</pattern>", "<rawString>true</rawString>");
  }

  @Test
  void aLibraryThatBringsThemUnderOldNamesAnswersForThatItself() throws Exception {
    code.put("lib", "META-INF/versions/9/far/Api.class", code.jars.get("lib").get("lib/Api.class"));
    none(bundlingLib().manifest("Multi-Release", "true"));
  }

  @Test
  void aLibrarysVersionedClassReplacesTheModulesPatch() throws Exception {
    addAVersionedClass();
    code.put(
        "client",
        "lib/Api.class",
        new Compiled(scratch, "package lib; public class Api { int patched; }")
            .jars
            .get("lib")
            .get("lib/Api.class"));
    only(
        bundlingLib().manifest("Multi-Release", "true"),
        "overwritten-file error",
        "META-INF/versions/9/lib/Api.class");
  }

  @Test
  void aJarThatSpringBootHasRepackagedIsSaidNotToBeJudged() throws Exception {
    Shading shading = bundlingLib().manifest("Spring-Boot-Classes", "BOOT-INF/classes/");
    only(shading, "not-inspected warning", "Spring Boot has repackaged");
    assertThat(shading.inspect().summary()).isEqualTo("shaded.jar is not judged.");
  }

  @Test
  void theAttributeMultiReleaseIsLost() throws Exception {
    addAVersionedClass();
    only(
        bundlingLib().manifest("Multi-Release", "false"),
        "multi-release warning g:lib:1",
        "has lost the attribute");
    none(bundlingLib().manifest("Multi-Release", "true"));
  }

  @Test
  void aLibrarysDescriptorSpeaksForTheJar() throws Exception {
    code.put("lib", DESCRIPTOR, descriptorOf("the.lib"));
    none(bundlingLib());
    only(
        bundlingLib().manifest("Multi-Release", "true"),
        "foreign-module warning g:lib:1",
        "the.lib");
  }

  @Test
  void oneFilterWillDoUnlessTheModuleHasADescriptorOfItsOwn() throws Exception {
    code.put("lib", DESCRIPTOR, descriptorOf("the.lib"));
    code.put("client", "META-INF/versions/11/module-info.class", descriptorOf("the.lib"));
    assertThat(remedyForDescriptors())
        .isEqualTo("have a filter for *:* exclude **/module-info.class");
    code.put("client", "META-INF/versions/11/module-info.class", descriptorOf("the.client"));
    assertThat(remedyForDescriptors())
        .isEqualTo("have a filter for g:lib exclude **/module-info.class");
  }

  private String remedyForDescriptors() throws Exception {
    Shading shading = bundlingLib().manifest("Multi-Release", "true");
    return only(shading, "foreign-module warning g:lib:1", "the.lib").remedy().sentence();
  }

  private static byte[] descriptorOf(String module) {
    ClassWriter descriptor = new ClassWriter(0);
    descriptor.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    descriptor.visitModule(module, 0, null);
    return descriptor.toByteArray();
  }

  @Test
  void aClassLiesOutsideTheAllowedPackages() throws Exception {
    Shading shading = bundlingLib();
    shading.allowed.addAll(List.of("client", "li"));
    only(shading, "foreign-package error g:lib:1", "lie outside");
    shading.allowed.add("lib");
    none(shading);
  }

  @Test
  void anUnknownBundlerLeaks() throws Exception {
    only(
        shading().needs("lib").secretlyBundles("lib"),
        "unseen-leak error g:lib:1",
        "also passed on");
    none(shading().needs("lib?").secretlyBundles("lib"));
  }

  @Test
  void aClassCannotBeRead() throws Exception {
    code.put("lib", "lib/Damaged.class", "no bytecode");
    code.put("lib", "lib/Unused.class", code.jars.get("lib").get("lib/Api.class"));
    only(
        bundlingLib().filtersOut("lib/Unused.class"), "not-inspected warning", "lib/Damaged.class");
  }

  @Test
  void aClassComesFromNowhere() throws Exception {
    byte[] stranger =
        new Compiled(scratch, "package far; public class Stranger {}")
            .jars
            .get("far")
            .get("far/Stranger.class");
    only(
        bundlingLib().adds("far/Stranger.class", stranger),
        "not-inspected warning",
        "far/Stranger.class");
  }

  @Test
  void aDependencysJarIsNotAvailable() throws Exception {
    only(bundlingLib().needs("absent"), "not-inspected warning", "g:absent:1");
  }
}
