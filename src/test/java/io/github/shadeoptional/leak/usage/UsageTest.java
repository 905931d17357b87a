package io.github.shadeoptional.leak.usage;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.MockRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Which libraries sources and bytecode refer to. */
class UsageTest {
  @TempDir Path directory;

  private static Code readJar(Path file) {
    return JarReader.read(Linker.forOneJar().open(null, file));
  }

  private Code read(String file, String text) throws IOException {
    Files.createDirectories(directory.resolve(file).getParent());
    Files.writeString(directory.resolve(file), text);
    return Folders.read(List.of(directory), () -> "lib/y/Api"::equals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      A.java  | import lib.x.Api; class A {}                                  | lib/x/Api
      A.java  | import static lib.x.Api.Inner.run; class A {}                 | lib/x/Api
      A.java  | import lib.x.*; class A { Api a; }                            | lib/x/Api
      A.java  | import lib.x.*; class A {}                                    | lib/x/*
      A.java  | record A() { Object o = lib . x /* why */ .Api.run(); }       | lib/x/Api
      A.java  | package lib.x; class A extends Api {}                         | lib/x/Api
      A.java  | class A { Object o = Class.forName("lib.x.Api"); }            | lib/x/Api
      A.java  | import lib.x.\\u0041pi; class A {}                            | lib/x/Api
      A.java  | class A { # not Java \\u00 lib.x.Api                          | lib/x/Api
      A.scala | import lib.x.{Api => Other}; object A { val o: Other = null } | lib/x/Api
      A.scala | import lib.x._; object A { Api.run() }                        | lib/x/Api
      A.kt    | import lib.x.Api as Other                                     | lib/x/Api
      a.xml   | <bean class="lib.x.Api"/>                                     | lib/x/Api
      A.scala | import _root_.lib.x.Api                                       | lib/x/Api
          A.scala | import _root_.lib.x._                                         | lib/x/*
          A.scala | object A                                                      | scala/*
          A.kt    | fun main() {}                                                 | kotlin/*
          A.groovy | class A {}                                                   | groovy/lang/*
          a.ini   | handler = lib.x.Api                                           | lib/x/Api
          a.toml  | log4j.logger.lib.x.Api$Inner=debug                            | lib/x/Api
          run     | java -Dlib.x.Api.debug                                        | lib/x/Api
          a.json  | "one\\nlib.x.Api"                                              | lib/x/Api
          a.mf    | Name: lib/x/Api.class                                         | lib/x/Api
          A.java  | import lombok.extern.slf4j.Slf4j; @Slf4j class A {}           | org/slf4j/LoggerFactory
          A.java  | import lombok.extern.log4j.*; @Log4j2 class A {}              | org/apache/logging/log4j/LogManager
          A.java  | import module lib.x; class A {}                               | module lib.x
          java    | lib.x.Api                                                     | lib/x/Api
          a.proto | message A {}                                                  | com/google/protobuf/*
      """)
  void findsAUse(String file, String text, String expected) throws IOException {
    assertThat(read(file, text).references()).contains(expected);
  }

  @Test
  void whatStandsBeforeANameHidesNothing() throws IOException {
    read("META-INF/services/a.B", "# Loaded at run time.\n\nlib.x.Api");
    read("big.txt", "word ".repeat(100_000) + "lib.y.Api");
    Code code = read("A.groovy", "def glob = '''\n**/*.txt\n'''\nimport lib.z.*\n");
    assertThat(code.references()).contains("lib/x/Api", "lib/y/Api", "lib/z/*");
  }

  @Test
  void neitherBinaryDataNorARelocatedNameIsAUse() throws IOException {
    read("a.bin", "\0 lib.x.Api");
    assertThat(read("a.json", "my.shaded.v2.lib.y.Api").references())
        .contains("my/shaded/v2/lib/y/Api")
        .doesNotContain("lib/x/Api", "lib/y/Api");
  }

  @Test
  void aLinkThatLoopsIsPassedOver() throws IOException {
    Files.createSymbolicLink(directory.resolve("all"), Path.of("."));
    assertThat(read("a.txt", "lib.x.Api").references()).contains("lib/x/Api");
  }

  @Test
  void whatAFileRefersToIsKeptOnceForAllItsClasses() throws IOException {
    Code code =
        read(
            "A1.java",
            IntStream.range(0, 50)
                .mapToObj("class A%d { lib.B%<d b; }"::formatted)
                .collect(joining()));
    assertThat(code.classes)
        .hasSize(50)
        .filteredOn(name -> code.usesOf(name).all().contains("lib/B7"))
        .hasSize(1);
    assertThat(code.referencesFrom(Set.of("A7"), ReferenceKind.ANY, ReferenceKind.ANY))
        .contains("lib/B7");
  }

  @Test
  void servicesAreKnownByTheirFiles() throws IOException {
    read("META-INF/services/java.sql.Driver", "# none.Other\nmy.Driver # the one");
    Code code = read("META-INF/spring.factories", "spring.Listener=\\\n  my.One,\\\n  my.Two");
    assertThat(code.servicesLosing((service, provider) -> false))
        .containsExactly("java/sql/Driver", "spring/Listener");
    assertThat(
            code.servicesLosing(
                (service, provider) -> List.of("my/Driver", "my/One").contains(provider)))
        .containsExactly("spring/Listener");
  }

  @Test
  void annotationTypesAreKnownFromSources() throws IOException {
    assertThat(
            read("A.java", "package p; @interface Note {} interface Other {} @Note enum Kind {}")
                .annotationsInSources)
        .containsExactly("p/Note");
  }

  @Test
  void aJarsSizeIsSharedAmongItsClasses() throws IOException {
    new MockRepository(directory, "g").jar("a");
    Path file = directory.resolve("g/a/1/a-1.jar");

    assertThat(readJar(file).bytesOf(Set.of("mock/a/Api", "other/Class")))
        .isEqualTo(Files.size(file) / 2);
  }

  @Test
  void aCommentIsNoUse() throws IOException {
    assertThat(
            read(
                    "A.java",
                    "// import lib.x.Api;\n/** {@link lib.x.Api} */ class A { char c = '\"'; }")
                .references())
        .noneMatch(name -> name.startsWith("lib"));
  }

  @Test
  void anAnnotationIsNeededToCompileButNotToRun() throws IOException {
    read(
        "A.java",
        "@lib.Note class A { lib.Field field; Object run() { return new lib.Made[0][0]; } }");
    List<String> files = new ArrayList<>(List.of(directory.resolve("A.java").toString()));
    for (String type : List.of("@interface Note", "class Field", "class Made")) {
      files.add(
          Files.writeString(
                  directory.resolve(type.split(" ")[1] + ".java"),
                  "package lib; public " + type + " {}")
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, files.toArray(String[]::new)))
        .isZero();
    byte[] compiled = Files.readAllBytes(directory.resolve("A.class"));

    assertThat(ClassFile.read(compiled).orElseThrow().links())
        .contains("lib/Field", "lib/Made")
        .doesNotContain("lib/Note");
  }

  @Test
  void aJarIsOneOfAnnotationsIfMostOfItsOutermostClassesAre() throws IOException {
    assertThat(compiled("half", "@interface Note {} class Helper {}").isAnnotationJar()).isFalse();
    assertThat(
            compiled(
                    "most",
                    "@interface Note { enum When {} enum Where {} }"
                        + " class Holder { @interface Held {} } class Helper {}")
                .isAnnotationJar())
        .isTrue();
  }

  private Code compiled(String folder, String source) throws IOException {
    Path classes = Files.createDirectory(directory.resolve(folder));
    Path file = Files.writeString(classes.resolve("Types.java"), source);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, file.toString()))
        .isZero();
    return readJar(classes);
  }

  @Test
  void aTextBlockHidesNothingAfterIt() throws IOException {
    assertThat(
            read(
                    "A.java",
                    "class A { String s = \"\"\"\n \" /* \\\"\"\" \n\"\"\"; lib.x.Api api; }")
                .references())
        .contains("lib/x/Api");
  }

  @Test
  void ofAHugeResourceOnlyWhatALibraryHasIsKept() throws IOException {
    String rows =
        IntStream.range(0, 2 * Folders.MOST_NAMES)
            .mapToObj("row.Number%d\n"::formatted)
            .collect(joining());
    assertThat(read("rows.csv", rows + "lib.y.Api").references())
        .contains("lib/y/Api")
        .hasSize(Folders.MOST_NAMES + 1);
  }

  @Test
  void aModuleDescriptorNamesItsModuleAndItsProviders() throws IOException {
    Code code =
        read(
            "module-info.java",
            "import api.Spi; module my.lib { requires other; provides Spi with my.One, my.Two; }");
    assertThat(code.javaModules()).containsExactly("module my.lib");
    assertThat(code.providers()).isEqualTo(Map.of("api/Spi", Set.of("my/One", "my/Two")));
  }

  @Test
  void aJarIsKnownByItsAutomaticNameOrItsDescriptor() throws IOException {
    assertThat(
            readJar(
                    Compiled.zip(
                        Map.of("a.txt", new byte[1]), directory.resolve("commons-lang3-3.1.jar")))
                .javaModules())
        .containsExactly("module commons.lang3");
    ClassWriter descriptor = new ClassWriter(0);
    descriptor.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    descriptor.visitModule("the.lib", 0, null).visitProvide("api/Spi", "my/One");
    Code code =
        readJar(
            Compiled.zip(
                Map.of("module-info.class", descriptor.toByteArray()), directory.resolve("b.jar")));
    assertThat(code.javaModules()).containsExactly("module the.lib");
    assertThat(code.providers()).containsOnlyKeys("api/Spi");
  }
}
