package io.github.shadeoptional.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lazy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.codehaus.plexus.util.FileUtils;

/** The Maven that the integration tests run, and the local repository that this JVM gives it. */
final class MavenUnderTest {
  static final Path COMMAND = Path.of(System.getProperty("it.maven.home"), "bin", "mvn");
  static final Path LOCAL_REPOSITORY = repositoryOfThisFork();

  private static final Supplier<ComparableVersion> VERSION = new Lazy<>(MavenUnderTest::askVersion);

  private MavenUnderTest() {}

  /** A release candidate counts as its release. */
  static boolean isAtLeast(String version) {
    return VERSION.get().compareTo(new ComparableVersion(version)) >= 0;
  }

  /** Distributions rename Maven's jars, so only Maven itself can tell. */
  private static ComparableVersion askVersion() {
    try {
      Process maven =
          new ProcessBuilder(COMMAND.toString(), "--batch-mode", "--version")
              .redirectErrorStream(true)
              .start();
      String answer = new String(maven.getInputStream().readAllBytes(), UTF_8);
      Matcher version = Pattern.compile("Apache Maven ([\\d.]+)").matcher(answer);
      assertThat(version.find()).as("%s names its version: %s", COMMAND, answer).isTrue();
      return new ComparableVersion(version.group(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Before 3.9, Maven does not lock its local repository, so two tests must not share one. */
  private static Path repositoryOfThisFork() {
    Path installed = Path.of(System.getProperty("it.repository"));
    Path own = Path.of(installed + "-" + System.getProperty("it.fork"));
    String plugin = "io/github/shadeoptional";
    try {
      FileUtils.deleteDirectory(own.resolve(plugin).toFile());
      FileUtils.copyDirectoryStructure(
          installed.resolve(plugin).toFile(), own.resolve(plugin).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return own;
  }
}
