package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomProgram;
import io.github.shadeoptional.testing.Signing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * The proof of each remedy: break a jar, have it mended, bundle it again with shade, and run it.
 */
class FixJarIT extends InSandbox {
  private static final String SHADE = "org.apache.maven.plugins.shade.resource.";
  private static final String MAIN_CLASS =
      "<transformers><transformer implementation='"
          + SHADE
          + "ManifestResourceTransformer'><mainClass>client.Main</mainClass></transformer></transformers>";
  private static final String ALL_COPIES =
      """
      int lines = 0;
      for (java.net.URL copy : java.util.Collections.list(Main.class.getClassLoader().getResources("reference.conf"))) {
        java.net.URLConnection fresh = copy.openConnection();
             fresh.setUseCaches(false);
             lines += new java.util.Scanner(fresh.getInputStream()).useDelimiter("$").next().trim().split("\\\\s+").length;
      }
      if (lines != 2) { throw new Error(); }\
      """;

  @TempDir Path scratch;

  /** By module, the libraries that its users get beside the jar once it is mended. */
  private final Map<String, List<String>> modules = new TreeMap<>();

  private static final String[] LIBRARIES = {
    "package lib; public class Api { public static void run() { new Helper(); new other.Other(); }"
        + " public static String release() { return new Release().name(); } }",
    "package lib; public class Helper {}",
    "package lib; public class Spare {}",
    "package lib; public class Provider implements other.Spi {}",
    "package lib; public class Release { public String name() { return \"old\"; } }",
    "package other; public interface Spi {}",
    "package other; public class Other implements Spi {}",
    "package signed; public class Sealed {}"
  };

  @BeforeEach
  void publishLibraries() throws Exception {
    Compiled code = new Compiled(scratch, LIBRARIES);
    byte[] newer =
        new Compiled(scratch, LIBRARIES[4].replace("old", "new"))
            .jars
            .get("lib")
            .get("lib/Release.class");
    code.put("lib", "META-INF/services/other.Spi", "lib.Provider\n")
        .put("other", "META-INF/services/other.Spi", "other.Other\n")
        .put("lib", "reference.conf", "one\n")
        .put("other", "reference.conf", "two\n");
    project
        .repository
        .pom("lib", Dep.xml("other"))
        .jar("lib", Files.readAllBytes(code.write("lib", scratch)));
    project
        .repository
        .pom("other", "")
        .jar("other", Files.readAllBytes(code.write("other", scratch)));
    ClassWriter descriptor = new ClassWriter(0);
    descriptor.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    descriptor.visitModule("the.lib", 0, null);
    code.put("lib", "META-INF/MANIFEST.MF", "Multi-Release: true\n")
        .put("lib", "META-INF/versions/9/lib/Release.class", newer)
        .put("lib", "META-INF/versions/9/module-info.class", descriptor.toByteArray());
    project
        .repository
        .pom("versioned", Dep.xml("other"))
        .jar("versioned", Files.readAllBytes(code.write("lib", scratch)));
    Path signed = code.write("signed", scratch);
    Signing.sign(signed);
    project.repository.pom("signed", "").jar("signed", Files.readAllBytes(signed));
  }

  private void broken(String name, String library, String use, String configuration)
      throws IOException {
    project.module(name).needs(library).shade(configuration);
    String main =
        "package client; public class Main { public static void run() throws Exception { %s } public static void main(String[] a) throws Exception { run(); } }"
            .formatted(use);
    for (Map.Entry<String, byte[]> entry :
        new Compiled(
                scratch, Lists.concat(List.of(LIBRARIES), List.of(main)).toArray(String[]::new))
            .jars
            .get("client")
            .entrySet()) {
      Files.write(project.write(name + "/target/classes/" + entry.getKey(), ""), entry.getValue());
    }
    modules.put(name, List.of());
  }

  private static String filter(String artifact, String list, String... patterns) {
    return tag(
        "filters",
        tag(
            "filter",
            tag("artifact", artifact)
                + tag(
                    list + 's',
                    Stream.of(patterns).map(each -> tag(list, each)).collect(joining()))));
  }

  private Path jarOf(String module) {
    return project.directory.resolve(module + "/target/" + module + "-1.jar");
  }

  private boolean runs(String module) throws Exception {
    try {
      return RandomProgram.runs(
          Lists.concat(
              List.of(jarOf(module)), Lists.map(modules.get(module), project.repository::jarOf)));
    } catch (SecurityException staleSignature) {
      return false;
    }
  }

  /** The classes, the files, and the lines of the manifest. */
  private Set<String> contents(String module) {
    try (Archive jar = Archive.open(jarOf(module))) {
      List<String> all =
          Lists.concat(jar.entries(), jar.text("META-INF/MANIFEST.MF").lines().toList());
      return new HashSet<>(
          Lists.filter(all, each -> !each.matches(".*(\\.SF|\\.EC|module-info.class)")));
    }
  }

  private void addBrokenModules() throws IOException {
    broken(
        "services",
        "lib",
        "java.util.Iterator<?> all = java.util.ServiceLoader.load(other.Spi.class,"
            + " Main.class.getClassLoader()).iterator(); all.next(); all.next();",
        MAIN_CLASS);
    broken("appended", "lib", ALL_COPIES, "");
    broken(
        "multi",
        "versioned",
        "if (lib.Api.release().equals(\"old\")) { throw new Error(); }",
        MAIN_CLASS);
    broken("signature", "signed", "new signed.Sealed();", filter("*:*", "exclude", "docs/**"));
    broken(
        "excludes", "lib", "lib.Api.run();", filter("*:*", "exclude", "lib/H*", "lib/Spare.class"));
    broken("includes", "lib", "lib.Api.run();", filter("@g:lib", "include", "lib/Api.class"));
    broken(
        "minimized",
        "lib",
        "Class.forName(\"lib.Api\").getMethod(\"run\").invoke(null); new other.Other();",
        "<minimizeJar>true</minimizeJar>");
    String relocation =
        "<relocations><relocation><pattern>other</pattern><includes><include>other.Other</include></includes></relocation></relocations>";
    broken("unbundled", "lib", "lib.Api.run();", Pom.includes("lib") + relocation);
    broken(
        "shut-out",
        "lib",
        "lib.Api.run();",
        "<artifactSet><excludes><exclude>@g:other</exclude></excludes></artifactSet>" + relocation);
    broken(
        "side",
        "other",
        "new other.Other();",
        "<shadedArtifactAttached>true</shadedArtifactAttached>");
  }

  @Test
  void eachKindOfEditMakesItsProgramRun() throws Exception {
    addBrokenModules();
    String asMaven3 = "-Dmaven.maven3Personality=true";
    project
        .mvn("shade-optional:fix-jar")
        .failed()
        .says("Nothing was written. The jar of services has not been built.");

    String diff =
        project
            .mvn("package", "shade-optional:fix-jar", "-Dshade-optional.dryRun", asMaven3)
            .succeeded()
            .says("Would make")
            .log();
    Map<String, Set<String>> had = new HashMap<>();
    for (String module : modules.keySet()) {
      assertThat(runs(module)).as(module).isFalse();
      assertThat(diff).contains("+++ b/" + module + "/pom.xml");
      had.put(module, contents(module));
    }
    project
        .mvn("shade-optional:fix-jar", asMaven3)
        .succeeded()
        .says("in 10 POMs.", "which brings back nothing else");
    project.mvn("shade-optional:fix-jar").failed().says("-1.jar is older than");
    Files.delete(project.directory.resolve("side/dependency-reduced-pom.xml"));

    project
        .mvn("package", "shade-optional:check-jar", "shade-optional:fix-jar", asMaven3)
        .succeeded()
        .says("Nothing to edit.");
    assertThat(project.directory.resolve("side/dependency-reduced-pom.xml")).doesNotExist();
    modules.put("side", List.of("other"));
    for (String module : modules.keySet()) {
      assertThat(runs(module)).as(module).isTrue();
      assertThat(contents(module)).as(module).containsAll(had.get(module));
    }
    assertThat(contents("excludes")).doesNotContain("lib/Spare.class");
  }

  @Test
  void aChoiceIsStatedAndNotMade() throws Exception {
    broken(
        "split", "other", "new other.Other();", MAIN_CLASS.replace("client.Main", "client.Mian"));
    String pom = project.writePoms().built("split").pom();
    project
        .mvn(
            "package",
            "shade-optional:fix-jar",
            "shade-optional:check-jar",
            "-Dshade-optional.failOnFault=false")
        .succeeded()
        .says("You have to choose:", "Nothing to edit.")
        .doesNotSay("To have that done");
    assertThat(project.built("split").pom()).isEqualTo(pom);
  }
}
