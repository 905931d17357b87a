package io.github.shadeoptional.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What bundling breaks although every class links: files, native libraries and names in strings.
 */
class FilesTest extends InMemory {
  private static final String LOADER = "Api.class.getClassLoader()";

  private void compileLib(String body, String... more) throws IOException {
    String api =
        "package lib; public class Api { public static void run() throws Exception { %s } }"
            .formatted(body);
    compile(
        "lib.Api.run();",
        Lists.concat(List.of(api, "package other; public class Other {}"), List.of(more))
            .toArray(String[]::new));
  }

  private Shading bundling() throws IOException {
    return shading().needs("lib", "other").bundles("lib", "other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Api.class.getResourceAsStream(\"/lib/data.properties\").close();",
        "Api.class.getResourceAsStream(\"data.properties\").close();",
        LOADER + ".getResource(\"lib/data.properties\").getPath();",
        "java.util.ResourceBundle.getBundle(\"lib.data\");"
      })
  void aFileThatIsReadHasToStay(String read) throws Exception {
    compileLib(read);
    code.put("lib", "lib/data.properties", "a=b");
    none(bundling().relocates("lib"));
    breaks(
        bundling().filtersOut("**/*.properties"), "missing-file error g:lib:1", "data.properties");
  }

  @Test
  void aTestForNullExcusesItsAbsence() throws Exception {
    compileLib("if (Api.class.getResource(\"data.txt\") != null) { System.gc(); }");
    code.put("lib", "lib/data.txt", "a");
    only(bundling().filtersOut("**/*.txt"), "missing-file warning g:lib:1", "data.txt");
  }

  @Test
  void theModuleReadsAllCopiesThroughAHelper() throws Exception {
    compile(
        "if (lib.Api.count(\"parts.txt\") < 2) { throw new Error(); }",
        "package other; public class Other {}",
        "package lib; public class Api { public static int count(String name) throws Exception {"
            + " return java.util.Collections.list("
            + LOADER
            + ".getResources(name)).size(); } }");
    code.put("lib", "parts.txt", "one").put("other", "parts.txt", "two");
    breaks(bundling(), "overwritten-file error g:other:1", "parts.txt");
    none(bundling().appends("parts.txt"));
    code.put("other", "parts.txt", "one");
    none(bundling());
  }

  @ParameterizedTest
  @CsvSource({"versions.txt, warning", "reference.conf, error"})
  void aLibraryThatListsCopiesIsHarmedOnlyIfTheFileIsWellKnown(String file, String severity)
      throws Exception {
    compileLib(LOADER + ".getResources(\"%s\");".formatted(file));
    code.put("lib", file, "one").put("other", file, "two");
    only(bundling(), "overwritten-file %s g:other:1".formatted(severity), file);
  }

  @Test
  void theFirstCopyHasToWin() throws Exception {
    compile(
        "if (Main.class.getResourceAsStream(\"/mode.txt\").read() != '1') { throw new Error(); }",
        "package lib; public class Api {}",
        "package other; public class Other {}");
    code.put("lib", "mode.txt", "1").put("other", "mode.txt", "2");
    none(bundling());
    breaks(
        shading().needs("lib", "other").bundles("other", "lib"),
        "overwritten-file error g:lib:1",
        "the first copy");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "META-INF/LICENSE",
        "META-INF/proguard/rules.pro",
        "META-INF/maven/g/a/pom.properties",
        "unread.txt"
      })
  void paperworkAndUnreadFilesGetNoLine(String file) throws Exception {
    compileLib(file.startsWith("unread") ? "" : LOADER + ".getResources(\"%s\");".formatted(file));
    code.put("lib", file, "one").put("other", file, "two");
    none(bundling());
  }

  private static final String READS =
      "java.util.Properties all = new java.util.Properties();"
          + " all.load(Api.class.getResourceAsStream(\"/settings.properties\"));";

  @Test
  void aFileNamesARelocatedOrRemovedClass() throws Exception {
    compileLib(READS + "Class.forName(all.getProperty(\"codec\"));");
    code.put("lib", "settings.properties", "# lib.Api reads this\ncodec=other.Other\n");
    none(bundling().relocates("lib"));
    breaks(bundling().relocates("other"), "stale-name error g:other:1", "other.Other");
    breaks(
        bundling().minimizesAway("other/Other.class"),
        "missing-class error g:other:1",
        "settings.properties");
  }

  @Test
  void aKeyIsRelocatedInTheCodeOnly() throws Exception {
    compileLib(READS + "all.getProperty(\"lib.timeout\").length();");
    code.put("lib", "settings.properties", "lib.timeout=5\n");
    breaks(bundling().relocates("lib"), "stale-name error g:lib:1", "lib.timeout");
  }

  @Test
  void aClassWithAComputedNameIsAnErrorOnceNoneIsLeftThatFitsTheName() throws Exception {
    compileLib(
        "Class.forName(\"other.\" + System.getProperty(\"codec\", \"Fast\") + \"Codec\");",
        "package other; public class FastCodec {}",
        "package other; public class SafeCodec {}");
    only(
        bundling().minimizesAway("other/Safe*"),
        "missing-class warning g:other:1",
        "other.SafeCodec");
    breaks(
        bundling().minimizesAway("other/*Codec.class"),
        "missing-class error g:other:1",
        "other.FastCodec");
  }

  @Test
  void aLibrarysCopyReplacesTheModulesOwnFile() throws Exception {
    compileLib("");
    code.put("client", "plugin.yml", "main: client.Main").put("lib", "plugin.yml", "main: lib.Api");
    none(bundling());
    only(
        bundling().adds("plugin.yml", "main: lib.Api".getBytes(UTF_8)),
        "overwritten-file error",
        "plugin.yml of the module");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<appender class=\"other.Other\"/>| error",
        "<logger name=\"other.Other\"/>| warning"
      })
  void theModulesOwnFileNamesARelocatedClass(String text, String severity) throws Exception {
    compileLib("if (" + LOADER + ".getResource(\"logging.xml\") != null) { System.gc(); }");
    code.put("client", "logging.xml", text);
    only(
        bundling().relocates("other"),
        "stale-name %s g:other:1".formatted(severity),
        "logging.xml");
  }

  @Test
  void aNameInABinaryFileIsNoError() throws Exception {
    compileLib(
        "Api.class.getResource(\"/data.zip\").getPath(); Class.forName(System.getProperty(\"a\","
            + " \"java.lang.String\"));");
    code.put("lib", "data.zip", "PK\0\0 other.Other");
    only(bundling().relocates("other"), "stale-name warning g:other:1", "data.zip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a { b = 1 }| a.b = 2| true",
        "a.b = 1| a.b = 1| false",
        "a.b += 1| a.b += 2| false",
        "a.b = 1| include url(\"file:/no\")| false",
        "a.b = 1| {{| false"
      })
  void aMergeTurnsRoundWhichCopyOfAKeyWins(String first, String second, boolean isTurned)
      throws Exception {
    compileLib(LOADER + ".getResources(\"reference.conf\");");
    code.put("lib", "reference.conf", first).put("other", "reference.conf", second + "\nc = 3");
    assertThat(bundling().appends("reference.conf").inspect().findings())
        .map(each -> inShort(each) + each.message().contains("key a.b"))
        .isEqualTo(isTurned ? List.of("overwritten-file warning g:lib:1true") : List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "resolution:=mandatory| 1",
        "resolution:=optional| 0",
        "resolution:=\"optional\"| 0"
      })
  void onlyAnOptionalImportMayBeStale(String directive, int findings) throws Exception {
    compileLib("");
    byte[] manifest = ("Import-Package: lib;" + directive + "\n").getBytes(UTF_8);
    assertThat(
            bundling().relocates("lib").adds("META-INF/MANIFEST.MF", manifest).inspect().findings())
        .hasSize(findings);
  }

  @Test
  void nativeCodeKnowsItsClassByTheOldName() throws Exception {
    compileLib("Native.open();", "package lib; class Native { static native void open(); }");
    code.put("lib", "native/libdb.so", "\0ELF\0Java_lib_Native_open\0");
    none(bundling());
    only(bundling().relocates("lib"), "native-library error g:lib:1", "lib.Native");
    code.put("lib", "native/libdb.so", "\0ELF\0Java_lib_Native_open\0JNI_OnLoad\0open\0");
    none(bundling().relocates("lib"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoaderThatDerivesAPrefixNeedsOnlyARenamedFile(boolean isRenamed) throws Exception {
    compileLib(
        "Native.open();",
        "package lib; class Native { static {"
            + " System.loadLibrary(Native.class.getName().substring(3)); } static native void"
            + " open(); }");
    code.put(
        "lib", "native/lib%sdb.so".formatted(isRenamed ? "shaded_" : ""), "\0ELF\0lib/Native\0");
    assertThat(bundling().relocates("lib").inspect().findings())
        .map(InMemory::inShort)
        .isEqualTo(isRenamed ? List.of() : List.of("native-library warning g:lib:1"));
  }

  @Test
  void aFileLargerThanWhatIsHeldInMemoryIsReadAsAStream() throws Exception {
    compileLib(READS + "Class.forName(all.getProperty(\"codec\"));");
    code.put(
        "lib", "settings.properties", " ".repeat(Archive.LARGEST_ENTRY) + "codec=other.Other\n");
    only(bundling().relocates("other"), "stale-name error g:other:1", "other.Other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Import-Package", "Export-Package"})
  void anOsgiHeaderNamesARelocatedPackage(String header) throws Exception {
    compileLib("");
    code.put("client", "META-INF/MANIFEST.MF", "");
    byte[] manifest = (header + ": lib;version=\"[1,2)\",client\n").getBytes(UTF_8);
    only(
        bundling().relocates("lib").adds("META-INF/MANIFEST.MF", manifest),
        "stale-osgi warning",
        header);
  }

  @ParameterizedTest
  @CsvSource({"docs/License, differ only in case", "docs/license/a.txt, clashes with the folder"})
  void twoEntriesDifferOnlyInCase(String second, String words) throws Exception {
    compileLib("");
    code.put("lib", "docs/LICENSE", "one").put("other", second, "two");
    only(bundling(), "case-clash warning", words);
  }

  @Test
  void aCopyThatSomebodyHasMergedByHandMayWin() throws Exception {
    compileLib(LOADER + ".getResources(\"reference.conf\");");
    code.put("client", "reference.conf", "a = 5\nb = 2")
        .put("lib", "reference.conf", "a = 1")
        .put("other", "reference.conf", "b = 2");
    none(bundling());
  }
}
