package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.testing.PlainProject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which modules need a list, and what is wrong with one. */
class NoticeCheckTest {
  private final PlainProject project = new PlainProject("a -> b");
  private boolean failsOnWarning;
  private final Map<String, String> files = new HashMap<>();

  private final NoticeSource source =
      new NoticeSource() {
        @Override
        public Optional<List<String>> entriesOf(Coordinates library, ReactorModule user) {
          return Optional.of(
              List.of(
                  "META-INF/MANIFEST.MF",
                  library.key().artifactId.equals("hollow") ? "module-info.class" : "a/B.class"));
        }

        @Override
        public NoticeFile fileOf(ReactorModule module) {
          return NoticeFile.of(
              new Location(module.name() + "/NOTICE", null, 1, 1),
              Optional.ofNullable(files.get(module.name()))
                  .map(text -> new NoticeText(text.getBytes(UTF_8))));
        }

        @Override
        public List<NoticeFile> otherFilesOf(ReactorModule module) {
          return List.of();
        }

        @Override
        public boolean isSkipped(ReactorModule module) {
          return false;
        }

        @Override
        public Optional<String> filtered(ReactorModule module, String property) {
          return Optional.of(property)
              .filter(name -> name.startsWith("is"))
              .map(name -> name.substring(2));
        }

        @Override
        public Optional<Licences> licencesOf(Coordinates library, ReactorModule user) {
          return Optional.of(new Licences().with("MIT", null));
        }
      };

  private Optional<NoticeResult> check(String module) {
    return new NoticeCheck(project.builds(), source).of(project.named(module));
  }

  private List<String> printed(String file) {
    project.module("client").needs("a").bundles("a", "b");
    files.put("client", file);
    List<String> lines = new ArrayList<>();
    NoticeResult result = check("client").orElseThrow();
    NoticeConsole.print(
        result,
        new NoticeCheck(project.builds(), source).findings(result),
        new Gate(true, failsOnWarning, Set.of()),
        new Console() {
          @Override
          public void info(String line) {
            lines.add(line);
          }

          @Override
          public void warn(String line) {
            lines.add("W " + line);
          }

          @Override
          public void error(String line) {
            lines.add("E " + line);
          }
        });
    return lines;
  }

  @Test
  void anEntryThatNoPomExplainsIsOnlyCounted() {
    assertThat(printed("- g:a:1\n- g:b\n- g:inside:1"))
        .containsExactly(
            "client/NOTICE lists 2 of the 2 libraries that client bundles, and has 1 entry that its"
                + " POMs do not explain.");
  }

  @Test
  void anotherVersionAndARepeatedEntryAreErrors() {
    assertThat(printed("- g:a:2\n- g:b:1\n* g:b:jar:1"))
        .containsExactly(
            "E client/NOTICE:1  g:a:2 is listed, but the module bundles 1.",
            "E client/NOTICE:3  g:b:jar:1 stands at line 2 already.",
            "E     To mend it, remove one of them.");
  }

  @ParameterizedTest
  @CsvSource({", does not exist", "' ', is empty", "Guava by Google, - group:artifact:version"})
  void nothingIsCheckedInSilence(String file, String message) {
    assertThat(printed(file))
        .endsWith("E - g:a:1", "E - g:b:1")
        .first()
        .asString()
        .startsWith("E ")
        .contains(message);
  }

  @Test
  void aModuleThatIsNotDeployedNeedsAFileOnlyIfACheckedOneBundlesIt() {
    for (String name : List.of("alone", "inner", "filed")) {
      project.module(name).needs("a").bundles("a").context.isDeployed = false;
    }
    project.module("middle").needs("inner").bundles("inner").context.isDeployed = false;
    project.module("outer").needs("middle", "alone").bundles("middle");
    files.put("filed", "text");
    assertThat(Stream.of("alone", "inner", "filed").filter(name -> check(name).isPresent()))
        .containsExactly("inner", "filed");
  }

  @Test
  void butFailsUnderFailOnWarning() {
    failsOnWarning = true;
    assertThat(printed("- g:a:1\n- g:b\n- g:inside:1"))
        .first()
        .asString()
        .startsWith("E client/NOTICE:3  unexplained-entry: no POM explains g:inside:1.");
  }

  @Test
  void whatFixNoticeWouldRefuseComesWithTheReason() {
    assertThat(printed("| g:a:1 | MIT |"))
        .containsExactly(
            "E client bundles 1 library that client/NOTICE does not list:",
            "E - g:b:1",
            "E     To mend it, add it below its licence yourself (its POM declares MIT, but each"
                + " entry of the list at line 1 has text that only you can write).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g:a:${is1}| client/NOTICE lists 2 of the 2",
        "g:a:${is2}| E client/NOTICE:1  g:a:${is2}, that is 2, is listed",
        "g:a:@other@| whose property the build does not fill in",
        "g.x:other\\n"
            + "- g:a 1.2.3 / 1.2.4| W client/NOTICE:2  ambiguous-entry: it is not clear whether"
            + " 1.2.3 or 1.2.4"
      })
  void aVersionThatIsNotPlainIsResolvedOrNamed(String entry, String words) {
    assertThat(printed("- " + entry.replace("\\n", "\n") + "\n- g:b:1"))
        .first()
        .asString()
        .contains(words);
  }

  @Test
  void aLibraryThatPutsNothingIntoTheJarNeedsNoEntry() {
    project.module("client").needs("hollow", "b").bundles("hollow", "b");
    assertThat(check("client").orElseThrow().lacking).map(Entry::of).containsExactly("g:b:1");
  }
}
