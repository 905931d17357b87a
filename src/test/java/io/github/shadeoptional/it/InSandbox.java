package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Gives each integration test a sandbox. */
abstract class InSandbox {
  Sandbox project;

  @BeforeEach
  void createSandbox(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) {
    project = new Sandbox(directory);
  }

  /** Asserts what a real build put into the main jar, and that the check predicted just that. */
  void assertBundles(String module, String... contents) throws IOException {
    assertThat(project.built(module).jarContents())
        .as("the jar of %s", module)
        .containsExactlyInAnyOrder(contents);
    assertThat(project.built(module).predictedContents())
        .as("the prediction for %s", module)
        .containsExactlyInAnyOrder(contents);
  }

  Map<String, String> verdicts(String module) throws IOException {
    return project.built(module).verdicts();
  }
}
