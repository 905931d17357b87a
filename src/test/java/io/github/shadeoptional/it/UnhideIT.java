package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Pom;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Siblings get the libraries just where the build does not bundle them. */
class UnhideIT extends InSandbox {
  private static final String UNHIDES = "This build does not bundle lang, so siblings receive it.";

  @BeforeEach
  void writeProject() {
    project.compiling().libraries("lang", "extra");
    project
        .module("client")
        .needs("lang?", "extra?")
        .uses("lang")
        .shade(Pom.includes("lang") + Pom.relocation("lang") + "<skip>${shade.skip}</skip>");
    project.module("app").needs("client").uses("client").listingDependencies();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test -pl app -am -T2 -DforkCount=1",
        "compile shade-optional:check test",
        "install -Dshade.skip"
      })
  void aBuildThatDoesNotBundleStillRuns(String command) throws IOException {
    project.writePoms();
    String written = project.built("client").pom();

    project.mvn(command.split(" ")).succeeded().says(UNHIDES);

    assertThat(project.built("app").trace()).containsExactly("app", "client", "lang");
    assertThat(project.built("client").pom()).isEqualTo(written);
    if (command.contains("check")) {
      assertThat(verdicts("client")).isEqualTo(Map.of("lang", "hidden"));
    }
    if (command.startsWith("install")) {
      assertThat(project.built("app").resolved()).containsOnlyKeys("client", "lang");
      assertThat(project.downloads().resolve("client/1/client-1.pom"))
          .content()
          .containsPattern("(?s)>lang</artifactId>((?!</dependency>).)*<optional>true");
    }
  }

  @Test
  void aBuildThatBundlesIsLeftAlone() throws IOException {
    project.mvn("compile", "verify").succeeded().doesNotSay(UNHIDES);

    assertThat(project.built("app").resolved()).containsOnlyKeys("client");
    assertThat(project.built("app").trace()).contains("lang");
  }
}
