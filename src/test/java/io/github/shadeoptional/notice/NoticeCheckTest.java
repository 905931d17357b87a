package io.github.shadeoptional.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.report.console.Console;
import io.github.shadeoptional.report.console.NoticeConsole;
import io.github.shadeoptional.testing.PlainProject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which modules need a list, and what is wrong with one. */
class NoticeCheckTest {
  private final PlainProject project = new PlainProject("a -> b");
  private final Map<String, String> files = new HashMap<>();

  private Optional<NoticeResult> check(String module) {
    return new NoticeCheck(
            project.builds(),
            each ->
                NoticeFile.of(
                    new Location(each.name() + "/NOTICE", null, 1, 1),
                    Optional.ofNullable(files.get(each.name()))
                        .map(text -> new NoticeText(text.getBytes(UTF_8)))),
            each -> false)
        .of(project.named(module));
  }

  private List<String> printed(String file) {
    project.module("client").needs("a").bundles("a", "b");
    files.put("client", file);
    List<String> lines = new ArrayList<>();
    NoticeConsole.print(
        check("client").orElseThrow(),
        true,
        kind -> true,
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
            "client/NOTICE lists 2 of the 2 libraries that client bundles, and has 1 entry that its POMs do not explain.");
  }

  @Test
  void anotherVersionAndARepeatedEntryAreErrors() {
    assertThat(printed("- g:a:2\n- g:b:1\n* g:b:jar:1"))
        .containsExactly(
            "E client bundles 1 library that client/NOTICE does not list:",
            "E - g:a:1",
            "E client/NOTICE:1  g:a:2 is listed, but the module bundles 1.",
            "E client/NOTICE:3  g:b:jar:1 stands at line 2 already. Remove one of them.");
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
}
