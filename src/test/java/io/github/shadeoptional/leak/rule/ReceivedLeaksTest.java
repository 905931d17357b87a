package io.github.shadeoptional.leak.rule;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which of the leaks a, b and c reach someone. The module client declares a, which brings b, and c.
 */
class ReceivedLeaksTest {
  private final PlainProject project = new PlainProject("a -> b");
  private final PlainModule client =
      project.module("client").needs("a", "c").bundles("a", "b", "c");

  private String received() {
    JudgedModule result = project.check("client");
    return Lists.filter(result.judgements, result::isReceived).stream()
        .map(each -> each.key().artifactId)
        .collect(joining(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no sibling depends on it          | x             | x                | ''
      a sibling gets all                | client        | x                | a b c
      and so do its tests               | client test   | x                | a b c
      an exclusion cuts what is beneath | client -a     | x                | c
      its own declaration is its choice | client, b     | x                | a c
      the next module has no such one   | client, b?    | middle -x        | a b c
      but may exclude it                | client, b?    | middle -b        | a c
      or exclude the module             | client, b?    | middle -client   | a c
      and gets nothing past a flag      | client?, b?   | middle           | a c
      exclusions add up                 | client -c, b? | middle           | a b
      """)
  void amongSiblings(String name, String middle, String top, String expected) {
    project.module("middle").needs(middle.split(", "));
    project.module("top").needs(top);

    assertThat(received()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"true, a b c", "false, ''"})
  void usersOfAPomThatIsNotReducedCountIfItIsDeployed(boolean isDeployed, String expected) {
    client.with("unreduced").context.isDeployed = isDeployed;

    assertThat(received()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"client, a b c", "other, ''"})
  void aPluginsClassPathReceivesAll(String tool, String expected) {
    project.module("other");
    project.module("app").runs(tool);

    assertThat(received()).isEqualTo(expected);
  }
}
