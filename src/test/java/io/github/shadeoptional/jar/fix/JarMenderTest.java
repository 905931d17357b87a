package io.github.shadeoptional.jar.fix;

import static io.github.shadeoptional.jar.fix.WrittenReactor.build;
import static io.github.shadeoptional.jar.fix.WrittenReactor.execution;
import static io.github.shadeoptional.jar.fix.WrittenReactor.shade;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.BundlerEdit.Action;
import io.github.shadeoptional.testing.Dep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an edit goes, and what Maven then makes of the POMs. */
class JarMenderTest {
  private static final BundlerEdit SERVICES =
      edit(Action.ADD_TRANSFORMER, BundlerEdit.TRANSFORMERS + "Services");
  private static final BundlerEdit UNFILTER = edit(Action.REMOVE_EXCLUDE, "*:*", "a/**");
  private static final String MAIN_CLASS =
      "<transformer implementation=\""
          + BundlerEdit.MANIFEST_TRANSFORMER
          + "\"><mainClass>M</mainClass></transformer>";
  private static final String BOTH =
      "<transformers><transformer"
          + " implementation=\"ManifestResourceTransformer\"><mainClass>M</mainClass></transformer><transformer"
          + " implementation=\"Services\"/></transformers>";

  private WrittenReactor reactor;

  @BeforeEach
  void startEmpty(@TempDir Path folder) throws IOException {
    reactor = new WrittenReactor(folder);
    reactor.parent("");
  }

  private static BundlerEdit edit(Action action, String subject, String... values) {
    return BundlerEdit.of(action, "x", new Location("", null, 1, 1), subject, List.of(values));
  }

  private static String inExecution(String configuration) {
    return build(shade("<executions>" + execution("x", configuration) + "</executions>"));
  }

  private static String filter(String artifact, String... excludes) {
    return "<filter><artifact>"
        + artifact
        + "</artifact><excludes>"
        + Stream.of(excludes).map(each -> Dep.tag("exclude", each)).collect(joining())
        + "</excludes></filter>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void newTextFollowsItsNeighboursAndEveryOtherByteStays(String lineEnd) throws IOException {
    String before =
        """

          <build>
            <plugins>
              <plugin>
                <artifactId>maven-shade-plugin</artifactId>
                <executions>
                  <execution>
                    <id>x</id>
                    <configuration>
                      <createDependencyReducedPom> true <!-- why --></createDependencyReducedPom>
                      <filters>
                        <filter>
                          <artifact>*:*</artifact>
                          <excludes>
                            <exclude><![CDATA[a/**]]></exclude>
                            <exclude>b&amp;c</exclude> <!-- stays here -->
                          </excludes>
                        </filter>
                      </filters>
                      <transformers/>
                    </configuration>
                  </execution>
                </executions>
              </plugin>
            </plugins>
          </build>
        """;
    reactor.module(
        "m",
        before.replace("\n", lineEnd),
        UNFILTER,
        edit(Action.EXCLUDE_FILES, "*:*", "<d>", "b&c"),
        SERVICES,
        edit(Action.KEEP_POM, ""));
    reactor.mend();
    String indent = "\n" + " ".repeat(20);
    String after =
        before
            .replace(" true ", " false ")
            .replace(indent + "<exclude><![CDATA[a/**]]></exclude>", "")
            .replace("here -->", "here -->" + indent + "<exclude>&lt;d&gt;</exclude>")
            .replace(
                "<transformers/>",
                "<transformers>\n%s<transformer implementation=\"%s\"/>\n%s</transformers>"
                    .formatted(" ".repeat(16), SERVICES.subject(), " ".repeat(14)));
    assertThat(reactor.text("m")).contains(after.replace("\n", lineEnd));
  }

  @Test
  void aListOnThePluginGetsTheEditAndNotOneBesideIt() throws IOException {
    reactor.module(
        "m",
        build(
            shade(
                "<configuration><transformers>"
                    + MAIN_CLASS
                    + "</transformers></configuration><executions>"
                    + execution("x", "")
                    + "</executions>")),
        SERVICES);
    reactor.mend();
    assertThat(reactor.merged("m", "x")).isEqualTo(BOTH);
    assertThat(reactor.text("m")).doesNotContain("combine");
  }

  @Test
  void unlessAnotherExecutionSharesIt() throws IOException {
    reactor.module(
        "m",
        build(
            shade(
                "<configuration><transformers>"
                    + MAIN_CLASS
                    + "</transformers></configuration><executions>"
                    + execution("x", "")
                    + execution("y", "")
                    + "</executions>")),
        SERVICES);
    reactor.mend();
    assertThat(reactor.merged("m", "x")).isEqualTo(BOTH);
    assertThat(reactor.merged("m", "y")).doesNotContain("Services");
  }

  @Test
  void aNewItemTakesNothingFromTheInheritedOneAtItsPosition() throws IOException {
    reactor.parent(
        inExecution("<filters>" + filter("g:a", "1") + filter("g:b", "2") + "</filters>"));
    reactor.module(
        "m",
        inExecution("<filters>" + filter("g:c", "3") + "</filters>"),
        edit(Action.KEEP_CLASSES, "g:d", "d/D"));
    assertThat(reactor.mend()).containsExactly("m/pom.xml");
    assertThat(reactor.merged("m", "x"))
        .endsWith("<include>d/D</include></includes></filter></filters>")
        .doesNotContain(">2<");
  }

  @Test
  void theManifestTransformerThatIsThereGetsTheEntry() throws IOException {
    reactor.parent(inExecution("<transformers>" + MAIN_CLASS + "</transformers>"));
    reactor.module("m", "", edit(Action.SET_MANIFEST_ENTRY, "Multi-Release"));
    reactor.module("other", "");
    assertThat(reactor.mend()).containsExactly("m/pom.xml");
    assertThat(reactor.merged("m", "x"))
        .containsOnlyOnce("ManifestResourceTransformer")
        .contains("<mainClass>M<", "<Multi-Release>true<");
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, pom.xml",
    "false, true, m/pom.xml",
    "true, false, m/pom.xml other/pom.xml"
  })
  void aParentIsEditedOnlyIfAllItsModulesNeedThat(
      boolean otherNeedsIt, boolean isSelected, String edited) throws IOException {
    reactor.parent(inExecution("<transformers>" + MAIN_CLASS + "</transformers>"));
    reactor.isParentEditable = isSelected;
    reactor.module("m", "", SERVICES);
    reactor.module("other", "", otherNeedsIt ? new BundlerEdit[] {SERVICES} : new BundlerEdit[0]);
    assertThat(reactor.mend()).isEqualTo(Words.in(edited));
    assertThat(reactor.merged("m", "x")).isEqualTo(BOTH);
    assertThat(reactor.merged("other", "x").contains("Services")).isEqualTo(otherNeedsIt);
  }

  @Test
  void orIfItCanHarmNone() throws IOException {
    reactor.parent(inExecution("<filters>" + filter("*:*", "a/**") + "</filters>"));
    reactor.module(
        "m", "", edit(Action.EXCLUDE_FILES, "*:*", BundlerEdit.SIGNATURES.toArray(String[]::new)));
    reactor.module("other", "");
    assertThat(reactor.mend()).containsExactly("pom.xml");
  }

  @Test
  void anExecutionInAProfileThatIsNotActiveIsSparedToo() throws IOException {
    reactor.parent(
        "<build><pluginManagement><plugins>"
            + shade(
                "<configuration><filters>" + filter("*:*", "a/**") + "</filters></configuration>")
            + "</plugins></pluginManagement></build>");
    reactor.module(
        "m",
        "<profiles><profile><id>on</id>" + inExecution("") + "</profile></profiles>",
        UNFILTER);
    reactor.module(
        "other", "<profiles><profile><id>off</id>" + inExecution("") + "</profile></profiles>");
    assertThat(reactor.mend()).containsExactly("m/pom.xml");
    assertThat(reactor.merged("m", "x")).isEqualTo("<filters/>");
  }

  @Test
  void aPatternOfASharedFilterGoesFromTheModulesOwnCopy() throws IOException {
    reactor.parent(inExecution("<filters>" + filter("*:*", "a/**", "b") + "</filters>"));
    reactor.module(
        "m",
        inExecution(
            "<filters combine.children='append'><!-- ours -->" + filter("g:c", "c") + "</filters>"),
        UNFILTER);
    reactor.module("other", "");
    assertThat(reactor.mend()).containsExactly("m/pom.xml");
    assertThat(reactor.merged("m", "x"))
        .isEqualTo("<filters>" + filter("g:c", "c") + filter("*:*", "b") + "</filters>");
    assertThat(reactor.text("m")).contains("<!-- ours -->");
  }

  @Test
  void aFilterThatIsLeftEmptyGoesButItsCommentStays() throws IOException {
    reactor.module(
        "m",
        inExecution(
            "<filters>"
                + filter("*:*", "a/**").replace("<excludes>", "<excludes><!-- large -->")
                + "</filters>"),
        UNFILTER);
    reactor.mend();
    assertThat(reactor.text("m")).contains("<configuration><!-- large --></configuration>");
  }

  @Test
  void aListThatIsWrittenWithCommasStaysOne() throws IOException {
    reactor.module(
        "m",
        inExecution(
            "<artifactSet><includes>g:a</includes><excludes>g:b,g:c</excludes></artifactSet>"),
        edit(Action.INCLUDE_ARTIFACT, "g:b"),
        edit(Action.UNEXCLUDE_ARTIFACT, "g:b"));
    reactor.mend();
    assertThat(reactor.merged("m", "x"))
        .isEqualTo(
            "<artifactSet><includes>g:a,g:b</includes><excludes>g:c</excludes></artifactSet>");
  }

  @Test
  void theOrderOfPluginsStaysAndATransformersLibraryComesAlong() throws IOException {
    reactor.parent(inExecution(""));
    reactor.module(
        "m",
        build("<plugin><artifactId>signer</artifactId></plugin>"),
        SERVICES,
        edit(Action.ADD_PLUGIN_DEPENDENCY, "g:extension:1"));
    reactor.module("other", "");
    List<Plugin> before = reactor.effective("m").getBuild().getPlugins();
    reactor.mend();
    assertThat(reactor.effective("m").getBuild().getPlugins()).isEqualTo(before);
    assertThat(reactor.text("m")).containsOnlyOnce("<artifactId>extension</artifactId>");
  }

  @Test
  void aRemedyIsMadeWholeOrNotAtAll() throws IOException {
    reactor.parent(inExecution(""));
    reactor.areModulesEditable = false;
    BundlerEdit harmless =
        edit(Action.EXCLUDE_FILES, "*:*", BundlerEdit.SIGNATURES.toArray(String[]::new));
    reactor.module("m", "", harmless, SERVICES);
    reactor.module("other", "");
    assertThat(reactor.mend()).containsExactly("refused");
  }

  @Test
  void aPatternThatIsMadeOfAPropertyStays() throws IOException {
    reactor.module(
        "a",
        WrittenReactor.build(
                WrittenReactor.shade(
                    "<executions>"
                        + WrittenReactor.execution(
                            "x",
                            "<filters><filter><artifact>*:*</artifact><excludes><exclude>${left.out}</exclude></excludes></filter></filters>")
                        + "</executions>"))
            + "<properties><left.out>a/**</left.out></properties>",
        UNFILTER);
    assertThat(reactor.mend()).containsExactly("refused");
  }

  @Test
  void theTransformersOfAProfileThatIsNotActiveKeepTheirMeaning() throws IOException {
    Function<String, String> configured =
        configuration ->
            WrittenReactor.build(
                WrittenReactor.shade(
                    "<executions>"
                        + WrittenReactor.execution("x", configuration)
                        + "</executions>"));
    reactor.module(
        "a",
        configured.apply("<a>b</a>")
            + "<profiles><profile><id>off</id>"
            + configured.apply("<transformers>" + MAIN_CLASS + "</transformers>")
            + "</profile></profiles>",
        edit(Action.ADD_TRANSFORMER, "Appending", "reference.conf"));
    assertThat(reactor.mend()).containsExactly("a/pom.xml");
    assertThat(reactor.text("a")).contains("<transformers combine.children=\"append\">");
  }

  @Test
  void theClassesThatAreKeptOfOneLibraryShareAFilter() throws IOException {
    reactor.module(
        "a",
        WrittenReactor.build(
            WrittenReactor.shade(
                "<executions>" + WrittenReactor.execution("x", "<a>b</a>") + "</executions>")),
        edit(Action.KEEP_CLASSES, "g:lib", "a/B", "c/D"),
        edit(Action.KEEP_CLASSES, "g:lib", "a/*"),
        edit(Action.KEEP_CLASSES, "g:lib", "a/E"));
    reactor.mend();
    assertThat(reactor.merged("a", "x"))
        .containsOnlyOnce("<filter>")
        .contains("<includes><include>c/D</include><include>a/*</include></includes>");
  }
}
