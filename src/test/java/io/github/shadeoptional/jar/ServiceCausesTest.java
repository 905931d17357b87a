package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.Finding;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each cause for which a provider is no longer found. */
class ServiceCausesTest extends InMemory {
  private static final String FILE = "META-INF/services/api.Spi";

  @BeforeEach
  void loadTheService() throws IOException {
    compile(
        "java.util.ServiceLoader.load(api.Spi.class).iterator().next();",
        "package api; public interface Spi {}",
        "package lib; public class Provider implements api.Spi {}",
        "package other; public class Provider implements api.Spi {}");
    code.put("lib", FILE, "lib.Provider\n");
  }

  private Shading bundlingBoth() throws IOException {
    return shading().needs("api", "lib").bundles("api", "lib");
  }

  @Test
  void theServiceIsRelocatedWithoutItsProvider() throws Exception {
    only(
        shading("lib -> api").needs("api", "lib").bundles("api").relocates("api"),
        "lost-service error g:lib:1",
        "not its provider");
  }

  @Test
  void theReducedPomLosesTheProvider() throws Exception {
    only(
        shading("api -> lib").needs("api").bundles("api"),
        "lost-service error g:lib:1",
        "neither in the jar nor from the published POM");
  }

  @Test
  void minimizeJarRemovesTheProvider() throws Exception {
    only(
        bundlingBoth().minimizesAway("lib/Provider.class"),
        "lost-service error g:lib:1",
        "minimizeJar");
  }

  @Test
  void aFilterRemovesTheProvider() throws Exception {
    only(bundlingBoth().filtersOut("lib/Provider.class"), "lost-service error g:lib:1", "filter");
  }

  @Test
  void theFileNamesTheProviderByItsOldName() throws Exception {
    only(bundlingBoth().relocates("lib"), "lost-service error g:lib:1", "old name");
    none(bundlingBoth().relocates("lib").mergesServices());
  }

  @Test
  void theFileIsOverwritten() throws Exception {
    code.put("other", FILE, "other.Provider\n");
    only(
        bundlingBoth().needs("other").bundles("other"),
        "lost-service error g:other:1",
        "overwritten");
    none(bundlingBoth().needs("other").bundles("other").mergesServices());
  }

  @Test
  void theFileKeepsItsOldName() throws Exception {
    only(bundlingBoth().relocates("api"), "lost-service error g:lib:1", "old name");
  }

  @Test
  void aFilterRemovesTheFile() throws Exception {
    only(bundlingBoth().filtersOut("META-INF/services/**"), "lost-service error g:lib:1", "g:lib");
  }

  @Test
  void aDriverThatSharesTheCauseOfAnErrorIsNamedToo() throws Exception {
    code.put("other", FILE, "other.Provider\n")
        .put("lib", "META-INF/services/java.sql.Driver", "lib.Provider\n")
        .put("other", "META-INF/services/java.sql.Driver", "other.Provider\n");
    only(
        bundlingBoth().needs("other").bundles("other"),
        "lost-service error g:other:1",
        "Also lost, and perhaps asked for: other.Provider.");
  }

  @Test
  void aFilterThatAsksForTheXmlFactoryOfTheJdkIsNoError() throws Exception {
    compile(
        "javax.xml.parsers.SAXParserFactory.newInstance(); new lib.Tool();",
        "package lib; public class Tool {}",
        """
        package lib; public class Parsers extends javax.xml.parsers.SAXParserFactory {
          public javax.xml.parsers.SAXParser newSAXParser() { return null; }
          public void setFeature(String name, boolean value) {}
          public boolean getFeature(String name) { return false; } }\
        """);
    code.put("lib", "META-INF/services/javax.xml.parsers.SAXParserFactory", "lib.Parsers\n");
    Shading onPurpose =
        shading().needs("lib").bundles("lib").filtersOut("META-INF/services/javax.xml.*");
    only(onPurpose, "lost-service warning g:lib:1", "filter");
    assertThat(runs(onPurpose)).isTrue();
    only(
        shading().needs("lib").bundles("lib").filtersOut("META-INF/services/**"),
        "lost-service error g:lib:1",
        "filter");
  }

  @Test
  void aLibraryThatIsBundledForItsNoticeAloneIsNoError() throws Exception {
    Shading shading = bundlingBoth().secretlyDrops("lib/**").secretlyDrops(FILE);
    shading.client.filters("g:lib", List.of("META-INF/NOTICE"), List.of());
    Finding finding = only(shading, "lost-service warning g:lib:1", "includes of a filter");
    assertThat(finding.remedy().edits()).isEmpty();
  }

  @Test
  void aFilterRemovesTheProviderFromAnExecutableSideJar() throws Exception {
    Shading shading =
        bundlingBoth().filtersOut("lib/Provider.class").manifest("Main-Class", "client.Main");
    shading.client.with("attached", "unreduced");
    assertThat(shading.inspect().findings())
        .map(InMemory::inShort)
        .containsExactly("lost-service error g:lib:1");
  }

  @Test
  void anExecutableJarListsARemovedProviderForAServiceThatItMayLoad() throws Exception {
    compile(
        "api.Spi.class.getName(); new api.Idle();",
        "package api; public interface Spi {}",
        "package api; public class Idle { void idle() { java.util.ServiceLoader.load(Spi.class); }"
            + " }",
        "package lib; public class Provider implements api.Spi {}");
    code.put("lib", FILE, "lib.Provider\n");
    only(bundlingBoth().filtersOut("lib/Provider.class"), "lost-service warning g:lib:1", "filter");
    only(
        bundlingBoth().filtersOut("lib/Provider.class").manifest("Main-Class", "client.Main"),
        "lost-service error g:lib:1",
        "filter");
  }

  @Test
  void aHelperLoadsTheServiceWhereTheClassIsNotFollowed() throws Exception {
    compile(
        "for (Object each : api.Finder.of(api.Spi.class).all()) { return; } throw new Error();",
        "package api; public interface Spi {}",
        "package api; public class Finder { Class<?> type; public static Finder of(Class<?> type) {"
            + " Finder made = new Finder(); made.keep(java.util.Optional.of(type)); return made; }"
            + " void keep(java.util.Optional<Class<?>> given) { type = given.get(); } public"
            + " Iterable<?> all() { return java.util.ServiceLoader.load(type,"
            + " getClass().getClassLoader()); } }",
        "package lib; public class Provider implements api.Spi {}");
    code.put("lib", FILE, "lib.Provider\n");
    breaks(bundlingBoth().relocates("lib"), "lost-service error g:lib:1", "old name");
  }
}
