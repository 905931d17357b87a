package io.github.shadeoptional.mojo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

/** What Maven is told about the goals, and how they fail. */
class DescriptorTest {
  @Test
  void everyParameterIsInTheTableWithItsDefault() throws Exception {
    Xpp3Dom plugin =
        Xpp3DomBuilder.build(
            new StringReader(
                Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"))));
    Set<Option> found = new HashSet<>();
    for (Xpp3Dom mojo : plugin.getChild("mojos").getChildren()) {
      String goal = mojo.getChild("goal").getValue();
      for (Xpp3Dom parameter : mojo.getChild("configuration").getChildren()) {
        if (parameter.getValue() != null && !goal.equals("help")) {
          Option option =
              Lists.first(
                      List.of(Option.values()), each -> each.parameter.equals(parameter.getName()))
                  .orElseThrow();
          found.add(option);
          assertThat(parameter.getValue()).isEqualTo("${" + Option.PREFIX + option.parameter + "}");
          assertThat(Objects.toString(parameter.getAttribute("default-value"), ""))
              .as("%s of %s", option, goal)
              .isEqualTo(
                  goal.equals("report") && option.parameter.startsWith("failOn")
                      ? "false"
                      : option.byDefault);
        }
      }
    }
    assertThat(found).containsExactlyInAnyOrder(Option.values());
  }

  @Test
  void aMisspeltBooleanIsNotTakenForFalse() {
    assertThat(ModuleParameters.flag("dryRun", "TRUE")).isTrue();
    assertThatThrownBy(() -> ModuleParameters.flag("dryRun", "yes"))
        .hasMessage("dryRun is 'yes', but must be true or false.");
  }
}
