package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.MockServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Never a pass or an edit on what could not be read, and no waiting that is not needed. */
class RepositoryIT extends InSandbox {
  private MockServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = project.serve();
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  @Test
  void aServerErrorOnATestPathStopsThatModulesEdits() throws IOException {
    project.libraries("t -> b:2", "a -> b", "b", "b:2", "c");
    project.module("client").needs("t test", "a").bundles("b");
    project.module("sound").needs("c").bundles();
    server.fail("/t-1.pom", 500);

    project
        .fix()
        .failed()
        .says("client cannot be judged")
        .saysInOneLine("g:t:1: its POM could not be fetched", "500");

    assertThat(project.built("client").pom()).doesNotContain("<optional>");
    assertThat(project.built("sound").pom()).contains("<optional>");
    server.recover();
    project.check("-U").succeeded();
    assertThat(project.built("client").predictedContents()).containsExactly("b:2");
  }

  @Test
  void aJarThatCannotBeFetchedFailsThePlan() throws IOException {
    project.libraries("a");
    project.module("client").needs("a").relocates("a");
    project.module("app").needs("client");
    server.fail("/a-1.jar", 500);

    project.fix().failed().says("The jar of g:a:1 could not be fetched");

    assertThat(project.built("client").pom()).doesNotContain("<optional>");
  }

  @Test
  void aRememberedAbsenceAndARefusalAreSaidToBeThat() throws IOException {
    project.libraries("a -> b", "b", "r");
    project.module("late").needs("a?").bundles("a");
    project.module("ranged").needs("r:[1,2)?").bundles();
    server.fail("/a-1.pom", 404);
    server.fail("/r/maven-metadata", 401);
    project
        .check()
        .failed()
        .saysInOneLine("g:r:[1,2): its versions could not be fetched", "401")
        .doesNotSay("no version in this range");
    server.recover();

    project
        .check("-pl", "late")
        .failed()
        .says("the local repository remembers it as not found: run with -U");
  }

  @Test
  void pomsAreFetchedSideBySideOnceEachAndWithinMavensLimit() throws IOException {
    for (int i = 0; i < 12; i++) {
      project.libraries(
          "top%d -> low%<d, shared, absent?, absent2 test".formatted(i), "low" + i, "shared");
      project.module("m" + i).needs("top" + i + "?").bundles("top" + i);
    }
    project.check("-N").succeeded();
    server.delay(100);
    server.mostAtOnce.set(0);

    project.check("-Dmaven.artifact.threads=3").succeeded();

    assertThat(server.mostAtOnce.get()).isBetween(2, 3);
    assertThat(
            server.requests.stream()
                .filter(path -> path.contains("/mock/") && !path.endsWith(".sha1")))
        .hasSize(25)
        .doesNotHaveDuplicates()
        .allMatch(path -> path.endsWith(".pom"));
  }

  @Test
  void aDeepPomThatFailsIsReportedForEachModuleOnAnyNumberOfThreads() throws IOException {
    project.libraries("a -> b", "b -> deep", "deep", "c");
    for (int i = 0; i < 6; i++) {
      project.module("m" + i).needs("a?").bundles();
    }
    project.module("sound").needs("c?").bundles();
    server.fail("/deep-1.pom", 500);
    project.edit("pom.xml", "<id>check</id>", "<id>check</id><phase>validate</phase>");

    // Bound, the checks of several modules collect at the same time.
    for (String command : List.of("shade-optional:check", "validate -T4 -fae")) {
      MavenRun run = project.mvn(command.split(" ")).failed();

      for (int i = 0; i < 6; i++) {
        run.says("m" + i + " cannot be judged");
      }
      run.says("g:deep:1: its POM could not be fetched").doesNotSay("sound cannot be judged");
      assertThat(project.built("sound").predictedContents()).containsExactly("c:1");
    }
  }

  @Test
  void twoBuildsThatShareALocalRepositoryAgreeWithAWarmOne() throws Exception {
    RandomReactor reactor = new RandomReactor(project, 3, 20, false);
    project.mvn("shade-optional:report").succeeded();
    project
        .mvn("shade-optional:report", "shade-optional:check", "-Dshade-optional.failOnLeak=false")
        .succeeded();
    Path report = project.directory.resolve("target/shade-optional/report.json");
    String warm = Files.readString(report);
    Map<String, String> module = verdicts(reactor.modules.get(0).name());
    FileUtils.deleteDirectory(project.downloads().toFile());
    server.delay(10);

    Process other =
        project.start(
            project.command("shade-optional:check", "-T2", "-Dshade-optional.failOnLeak=false"));
    project.mvn("shade-optional:report").succeeded();

    assertThat(other.waitFor()).isZero();
    assertThat(report).hasContent(warm);
    assertThat(verdicts(reactor.modules.get(0).name())).isEqualTo(module);
  }

  @Test
  void aRunThatWaitsOnTheNetworkEndsWhenItIsStopped() throws Exception {
    project.libraries("a -> b", "b");
    project.module("client").needs("a").bundles();
    project.check("-N").succeeded();
    server.delay(Duration.ofHours(1).toMillis());
    Process run = project.start(project.command("shade-optional:check"));
    while (run.isAlive() && server.requests.stream().noneMatch(path -> path.endsWith("a-1.pom"))) {
      Thread.sleep(50);
    }
    assertThat(run.isAlive()).isTrue();

    run.destroy();

    assertThat(run.waitFor(2, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void trustedChecksumsDoNotApplyToTemporaryPoms() throws IOException {
    project.libraries("a");
    project.module("client").needs("a?").bundles();
    project.module("app").needs("client?").bundles();
    Path sums = project.directory.resolve("sums");
    String processor = "-Daether.artifactResolver.postProcessor.trustedChecksums";
    String source = "-Daether.trustedChecksumsSource.summaryFile";
    List<String> on =
        List.of(
            processor + "=true",
            source + "=true",
            source + ".originAware=false",
            source + ".basedir=" + sums);

    project
        .mvn(
            Stream.concat(on.stream(), Stream.of("verify", processor + ".record=true"))
                .toArray(String[]::new))
        .succeeded();
    project
        .check(
            Stream.concat(on.stream(), Stream.of(processor + ".failIfMissing=true"))
                .toArray(String[]::new))
        .succeeded()
        .says("app bundles 1 dependency, with no leak.");
  }
}
