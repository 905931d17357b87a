package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.Test;

/** What {@code fix} writes, and that real builds come out the same afterwards. */
class FixIT extends InSandbox {
  /** Has Maven 4 publish reduced POMs, and ignore the dependencyManagement of libraries. */
  private static final String AS_MAVEN_3 = "-Dmaven.maven3Personality=true";

  private final Map<String, String> before = new HashMap<>();

  private void remember(String... modules) throws IOException {
    project.writePoms();
    for (String module : modules) {
      before.put(module, pom(module));
    }
  }

  private String pom(String module) throws IOException {
    return project.built(module).pom().replace(project.group, "@g");
  }

  /** Asserts the whole file: as it was, but with these declarations in place of those. */
  private void assertEdited(String module, List<String> was, String... now) throws IOException {
    String expected =
        before
            .get(module)
            .replace(Dep.xml(was.toArray(String[]::new)), Dep.xml(now))
            .replaceAll("(<exclusions>.*</exclusions>)(<optional>true</optional>)", "$2$1");
    assertThat(pom(module)).isNotEqualTo(before.get(module)).isEqualTo(expected);
  }

  private void assertUnchanged(String... modules) throws IOException {
    for (String module : modules) {
      assertThat(pom(module)).isEqualTo(before.get(module));
    }
  }

  @Test
  void makesFewEditsThatChangeNothingElse() throws IOException {
    project.libraries("a -> b", "b", "c", "u -> a", "v -> b:2", "b:2", "deep -> u");
    project.module("marks").needs("a", "c").bundles("a", "b");
    project.module("managed").manages("b").needs("a").bundles("b");
    project.module("excludes").needs("u -b -unrelated").bundles("a");
    project.module("pins").needs("deep", "v").bundles("a");
    project
        .module("promotes")
        .needs("a")
        .shade(
            Pom.includes("a")
                + "<promoteTransitiveDependencies>true</promoteTransitiveDependencies>");
    project.module("base").packaging("pom").needs("c runtime");
    project.module("inherits").parent("base").needs("b").bundles("c");
    project.module("other-child").parent("base");
    project
        .module("profiled")
        .bundles()
        .with(
            "<profiles><profile><id>on</id>"
                + Dep.xml("c")
                + "</profile><profile><id>off</id>"
                + Dep.xml("b")
                + "</profile></profiles>");
    remember(
        "marks",
        "managed",
        "excludes",
        "pins",
        "promotes",
        "base",
        "inherits",
        "other-child",
        "profiled");

    project.fix("-Pon").succeeded().says("Made 12 edits in 7 POMs.");

    assertEdited("marks", List.of("a", "c"), "a?", "c");
    assertEdited("managed", List.of("a"), "a -b", "b:_?");
    assertEdited("excludes", List.of("u -b -unrelated"), "u -b -unrelated -a", "a? -b");
    assertEdited("pins", List.of("deep", "v"), "deep -a", "a?", "v", "b:2?");
    assertEdited("promotes", List.of("a"), "a?", "b");
    assertEdited("inherits", List.of("b"), "b", "c? runtime");
    assertEdited("profiled", List.of("c"), "c?");
    assertUnchanged("base", "other-child");
    project.mvn("verify", "-Pon").succeeded();
    project.fix("-Pon").succeeded().says("Nothing to edit.");
  }

  @Test
  void siblingsKeepWhatIsNoExactSecondCopy() throws IOException {
    project.libraries(
        "same", "moved", "raised", "raised:2", "trimmed", "top -> beneath", "beneath");
    project
        .module("first")
        .needs("same", "moved", "raised", "trimmed", "top")
        .shade(
            Pom.relocation("moved")
                + "<artifactSet><excludes>@g:beneath</excludes></artifactSet>"
                + "<filters><filter><artifact>@g:trimmed</artifact><excludes><exclude>**/Api.class</exclude></excludes></filter></filters>");
    project.module("second").manages("raised:2").needs("first").bundles();
    project.module("picks").needs("first").bundles("same");
    project.module("thin").needs("first");
    remember("second", "picks", "thin");
    project.verify().succeeded();
    Set<String> classes = project.built("second").classes("second-1.jar");

    project
        .fix(AS_MAVEN_3)
        .succeeded()
        .says("second keeps two versions of 1 library in its jar", "raised 2 (1 in first)");
    assertThat(project.directory.resolve("target/shade-optional/fix.txt"))
        .content()
        .contains("thin:\n    stops receiving 6: beneath, moved, raised, same, top, trimmed");

    assertEdited(
        "second", List.of("first"), "first?", "moved?", "raised:_?", "trimmed?", "beneath?");
    assertEdited("picks", List.of("first"), "first", "same?");
    assertUnchanged("thin");
    project.mvn("verify").succeeded();
    assertThat(project.built("second").classes("second-1.jar")).isEqualTo(classes);
    assertBundles("picks", "same:1");
  }

  @Test
  void leavesDecisionsAndUnsafeEditsToAPerson() throws IOException {
    project.libraries("a -> b", "b", "b:2", "c");
    project.module("shares").needs("a", "b?").bundles("b");
    project.module("side").needs("c").shade("<finalName>fat</finalName>");
    // Its users get b 1 through a; declaring b would give them the module's b 2.
    project
        .module("unsafe")
        .manages("b:2")
        .needs("a", "c")
        .shade(
            Pom.includes("a", "c")
                + "<createDependencyReducedPom>false</createDependencyReducedPom>");
    remember("shares", "side", "unsafe");

    project
        .fix("-Dshade-optional.allJars", "-Dshade-optional.strict", AS_MAVEN_3)
        .succeeded()
        .says(
            "[WARNING] shares: g:a still brings b (shared). You have to decide",
                "[WARNING] side: only a side jar bundles g:c",
            "Left unfixed in unsafe",
                "g:a: users of the published unsafe would have g:b:2 (compile) instead of g:b:1 (compile)");

    assertUnchanged("shares", "side");
    assertEdited("unsafe", List.of("a", "c"), "a", "c?");
  }

  @Test
  void keepsUnbundledChildrenWhereMavenPublishesTheUnreducedPom() throws IOException {
    project.libraries("a -> b", "b");
    project.module("client").needs("a").bundles("a");
    remember("client");

    project.fix().succeeded();

    assertEdited(
        "client",
        List.of("a"),
        Sandbox.isMaven4() ? new String[] {"a?", "b"} : new String[] {"a?"});
  }

  @Test
  void keepsALeakThatAnUnresolvableSiblingMayLiveOff() throws IOException {
    project.libraries("a");
    project.module("first").needs("a").bundles();
    project.module("broken").needs("first", "missing").bundles();
    project.module("unrelated").needs("a").bundles();
    remember("first", "broken", "unrelated");

    project
        .fix()
        .failed()
        .says(
            "broken cannot be judged",
            "g:a: broken receives it and may need it, but Maven cannot resolve broken");

    assertUnchanged("first", "broken");
    assertEdited("unrelated", List.of("a"), "a?");
  }

  @Test
  void editsSelectedModulesOnlyAndNothingIfOneFileIsRefused() throws IOException {
    project.libraries("a");
    project.root.with("<properties><flag>true</flag></properties>");
    project.module("first").needs("a").shade(Pom.relocation("a"));
    project.module("second").needs("first").bundles();
    remember("first", "second");
    Files.setPosixFilePermissions(
        project.directory.resolve("second/pom.xml"), PosixFilePermissions.fromString("r--r--r--"));

    project.fix().failed().says("second/pom.xml is read-only.");
    project
        .fix("-pl", "first", "-Dshade-optional.optionalValue=${typo}")
        .failed()
        .says("optionalValue is '${typo}', which is not true in first");
    assertUnchanged("first", "second");

    project
        .fix("-pl", "first", "-Dshade-optional.optionalValue=${flag}")
        .succeeded()
        .says("second/pom.xml would need:", "declare g:a:1, optional");
    assertThat(pom("first"))
        .isEqualTo(
            before
                .get("first")
                .replace(
                    "</version></dependency>",
                    "</version><optional>${flag}</optional></dependency>"));
    assertUnchanged("second");
  }

  @Test
  void gitAppliesTheDryRunToTheSameBytes() throws IOException {
    project.libraries("a");
    List<String> encodings = List.of("UTF-8", "ISO-8859-1", "UTF-16");
    encodings.forEach(encoding -> project.module(encoding).needs("a").bundles());
    project.writePoms();
    Map<Path, byte[]> originals = new HashMap<>();
    for (String encoding : encodings) {
      String xml =
          "<?xml version=\"1.0\" encoding=\""
              + encoding
              + "\"?>"
              + project
                  .built(encoding)
                  .pom()
                  .trim()
                  .replace("</dependencies>\n", "</dependencies><!-- é -->");
      Path pom = project.directory.resolve(encoding + "/pom.xml");
      originals.put(
          pom, Files.readAllBytes(Files.write(pom, xml.replace("\n", "\r\n").getBytes(encoding))));
    }

    project.fix("-Dshade-optional.dryRun").succeeded().says("Would make 3 edits in 3 POMs.");
    Path patch = Files.copy(project.lastLog(), project.directory.resolveSibling("fix.patch"));
    originals.forEach((pom, bytes) -> assertThat(pom).hasBinaryContent(bytes));
    project.run("git", "apply", patch.toString()).succeeded();
    Map<Path, byte[]> patched = new HashMap<>();
    for (Path pom : originals.keySet()) {
      patched.put(pom, Files.readAllBytes(pom));
      Files.write(pom, originals.get(pom));
    }
    project.fix().succeeded().says("Made 3 edits");

    patched.forEach((pom, bytes) -> assertThat(pom).hasBinaryContent(bytes));
  }

  @Test
  void accidentsAreNamedAndCostNoPom() throws IOException {
    project.libraries("a", "back -> cycle");
    project.module("client").needs("a").relocates("a");
    project.module("app").needs("client");
    project.module("cycle").needs("back").bundles();
    remember("client");
    project
        .mvn("shade-optional:report")
        .failed()
        .saysInOneLine("g:back:1 -> g:cycle:1", "the module would bundle itself");

    Path jar = project.downloads().resolve("a/1/a-1.jar");
    byte[] whole = Files.readAllBytes(jar);
    Files.write(jar, new byte[0]);
    project.fix().failed().says("a-1.jar cannot be read", "cycle cannot be judged");
    Files.write(jar, whole);

    assumeFalse(Sandbox.isMaven4(), "Maven 4 starts no build where target is a file");
    for (String target : List.of("target", "client/target")) {
      FileUtils.deleteDirectory(project.directory.resolve(target).toFile());
      project.write(target, "a file in the place of the folder");
    }
    project
        .check("-pl", "client")
        .succeeded()
        .says("client bundles 1 dependency and also", "Cannot write");
    project.fix("-pl", "client").failed().says("Cannot write");
    assertUnchanged("client");
  }

  @Test
  void aLibraryOnASystemPathIsReadAndNeverDeclaredWithoutIt() throws IOException {
    project.libraries("vendor");
    Path jar = project.repository.jarOf("vendor");
    project
        .repository
        .pom(
            "tool",
            "<dependencies><dependency><groupId>@g</groupId><artifactId>local</artifactId><version>1</version><scope>system</scope><systemPath>%s</systemPath></dependency></dependencies>"
                .formatted(jar))
        .jar("tool");
    project.module("client").needs("tool").bundles("tool");
    project.module("app").needs("client");
    project.fix().succeeded();
    assertThat(project.built("app").pom()).doesNotContain("local");
    project.verify().succeeded();
  }
}
