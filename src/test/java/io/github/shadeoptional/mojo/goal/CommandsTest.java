package io.github.shadeoptional.mojo.goal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command that a message offers has to judge the same build, and give away no secret. */
class CommandsTest {
  private final MavenSession session = Sessions.of("root");
  private final MavenExecutionRequest request = session.getRequest();
  private final PluginDescriptor plugin = new PluginDescriptor();
  private final Commands commands = new Commands(session, plugin);
  private final Plugin declared = new Plugin();

  @BeforeEach
  void declareThePlugin() {
    plugin.setGroupId("g");
    plugin.setArtifactId("p");
    plugin.setVersion("1");
    plugin.setGoalPrefix("so");
    declared.setGroupId("g");
    declared.setArtifactId("p");
    session.getTopLevelProject().getBuild().addPlugin(declared);
  }

  @Test
  void thePrefixServesOnlyWhereThePomDeclaresThePlugin() {
    assertThat(commands.of("fix")).isEqualTo("mvn so:fix");
    session.getTopLevelProject().getBuild().removePlugin(declared);
    assertThat(commands.of("fix")).isEqualTo("mvn g:p:1:fix");
  }

  @Test
  void theSelectionIsKeptUnlessTheWholeReactorIsMeant() {
    request
        .setPom(new File("sub/pom.xml"))
        .setSelectedProjects(List.of("a", ":b"))
        .setMakeBehavior(MavenExecutionRequest.REACTOR_MAKE_BOTH);

    assertThat(commands.of("fix")).isEqualTo("mvn so:fix -f sub/pom.xml -pl a,:b -am -amd");
    assertThat(commands.onWholeReactor("fix", Optional.of(Path.of("pom.xml"))))
        .isEqualTo("mvn so:fix");
  }

  @Test
  void profilesFromTheSettingsAreNotRepeated(@TempDir Path home) throws IOException {
    Path settings =
        Files.writeString(
            home.resolve("settings.xml"),
            "<settings><activeProfiles><activeProfile>office</activeProfile></activeProfiles></settings>");
    request
        .setUserSettingsFile(settings.toFile())
        .setActiveProfiles(List.of("office", "java8"))
        .setInactiveProfiles(List.of("ui"));

    assertThat(commands.of("fix")).isEqualTo("mvn so:fix -P 'java8,!ui'");
  }

  @ParameterizedTest
  @CsvSource({
    "shade-optional.strict, true",
    "hadoop.version, true",
    "revision, true",
    "fast, true",
    "shade-optional.dryRun, false",
    "shade-optional.failOnLeak, false",
    "java.version, false",
    "api.key.version, false",
    "anything, false"
  })
  void onlyPropertiesThatBearOnVerdictsAreRepeated(String property, boolean isRepeated) {
    Profile fast = new Profile();
    fast.setActivation(new Activation());
    fast.getActivation().setProperty(new ActivationProperty());
    fast.getActivation().getProperty().setName("!fast");
    session.getTopLevelProject().getOriginalModel().addProfile(fast);
    session.getUserProperties().setProperty(property, "it's");

    assertThat(commands.of("fix"))
        .isEqualTo("mvn so:fix" + (isRepeated ? " '-D" + property + "=it'\\''s'" : ""));
  }
}
