package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.shadeoptional.testing.MavenRun;
import io.github.shadeoptional.testing.MockRepository;
import io.github.shadeoptional.testing.MockServer;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.codehaus.plexus.util.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void aJarIsFoundInARepositoryThatOnlyItsPathNames(@TempDir Path vendor) throws IOException {
    new MockRepository(vendor, project.group).library("v").library("w");
    project.root.binds("check-jar");
    project
        .module("client")
        .needs("v", "w")
        .relocates("v")
        .with(
            tag(
                "repositories",
                tag("repository", tag("id", "vendor") + tag("url", vendor.toUri().toString()))));
    project.module("idle").needs("client");
    project.module("fat").needs("client?").bundles("client", "w");

    project.fix().succeeded().says("1 leak ended, 0 left").doesNotSay("no repository has");
    assertThat(project.built("idle").pom()).doesNotContain("<artifactId>v</artifactId>");
    project.verify().succeeded().says("fat-1.jar holds 2 libraries").doesNotSay("not-inspected");
  }

  @Test
  void theJarsOfAReceiverAreFetchedSideBySide() throws IOException {
    project.libraries("a", "all -> b, c, d, e", "b", "c", "d", "e");
    project.module("client").needs("a").relocates("a");
    project.module("app").needs("client", "all");
    project.check("-N").succeeded();
    server.delay(100);

    project.fix().succeeded().says("Made 1 edit");

    assertThat(server.mostJarsAtOnce.get()).isGreaterThan(1);
    assertThat(server.requests)
        .filteredOn(path -> path.endsWith(".jar"))
        .hasSize(6)
        .doesNotHaveDuplicates();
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
    Map<String, Map<String, String>> verdicts = verdictsOf(reactor);
    assertThat(verdicts.values()).anyMatch(each -> !each.isEmpty());
    Files.delete(report);
    project.clean();
    FileUtils.deleteDirectory(project.downloads().toFile());
    server.delay(10);

    Process other =
        project.start(
            project.command("shade-optional:check", "-T2", "-Dshade-optional.failOnLeak=false"));
    project.mvn("shade-optional:report").succeeded();

    assertThat(other.waitFor()).isZero();
    assertThat(report).hasContent(warm);
    assertThat(verdictsOf(reactor)).isEqualTo(verdicts);
  }

  private Map<String, Map<String, String>> verdictsOf(RandomReactor reactor) throws IOException {
    Map<String, Map<String, String>> all = new TreeMap<>();
    for (RandomReactor.Generated module : reactor.modules) {
      all.put(module.name(), verdicts(module.name()));
    }
    return all;
  }

  @Test
  void aRunThatIsStoppedOnTheNetworkLeavesNoTemporaryPom(@TempDir Path temporary) throws Exception {
    project.libraries("a");
    project.module("base").needs("a");
    project.module("client").needs("base").bundles();
    project.check("-N").succeeded();
    project.write(".mvn/jvm.config", "-Djava.io.tmpdir=" + temporary);
    server.delay(Duration.ofHours(1).toMillis());

    Process run = project.start(project.command("shade-optional:check"));
    while (run.isAlive() && server.requests.stream().noneMatch(path -> path.endsWith("a-1.pom"))) {
      Thread.sleep(50);
    }
    assertThat(temporary).isDirectoryContaining("glob:**/shade-optional*");
    run.destroy();

    assertThat(run.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(temporary).isDirectoryNotContaining("glob:**/shade-optional*");
  }

  @Test
  void trustedChecksumsDoNotApplyToTemporaryPoms() throws IOException {
    assumeFalse(Sandbox.isBeforeMaven39(), "Trusted checksums came with Maven 3.9");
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
    assertThat(sums.resolve("checksums.sha1"))
        .content()
        .contains("/a-1.pom")
        .doesNotContain("0-shade-optional");
    project
        .check(
            Stream.concat(on.stream(), Stream.of(processor + ".failIfMissing=true"))
                .toArray(String[]::new))
        .succeeded()
        .says("app bundles 1 dependency, with no leak.");
  }
}
