package io.github.shadeoptional.jar.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which edits are kept. A function from the transformers of a jar to its findings stands in for the
 * trial.
 */
class ProvenEditsTest {
  private static final Location HERE = new Location("a/pom.xml", null, 1, 1);

  private final Map<Set<String>, JarTrials.State> states = new HashMap<>();
  private Function<Set<String>, List<Finding>> ofTests = added -> List.of();
  private WrittenReactor reactor;
  private JarMender mender;
  private ProvenEdits proven;

  @BeforeEach
  void writeOneModule(@TempDir Path folder) throws IOException {
    reactor = new WrittenReactor(folder);
    reactor.parent("");
    reactor.module(
        "a",
        WrittenReactor.build(
            WrittenReactor.shade(
                "<executions>" + WrittenReactor.execution("x", "") + "</executions>")));
    mender = new JarMender(reactor.users, user -> List.of(), ConfigurationTrees::merge);
  }

  /**
   * Its remedy adds the transformer of its name, or for one that starts with Keep, keeps a class.
   * Choice has none.
   */
  private static Finding finding(FindingKind kind, String name, boolean isError) {
    BundlerEdit edit =
        name.startsWith("Keep")
            ? BundlerEdit.of(BundlerEdit.Action.KEEP_CLASSES, "x", HERE, name, List.of("a/B"))
            : BundlerEdit.of(BundlerEdit.Action.ADD_TRANSFORMER, "x", HERE, name, List.of());
    return Finding.of(kind, name, HERE, name + '.')
        .isError(isError)
        .names(List.of(name))
        .remedy(name.equals("Choice") ? Remedy.choice("choose") : Remedy.byEdits(List.of(edit)))
        .build();
  }

  private static List<Finding> errorIf(boolean condition, String name) {
    return condition ? List.of(finding(FindingKind.MISSING_CLASS, name, true)) : List.of();
  }

  private static List<Finding> warningIf(boolean condition, String name) {
    return condition ? List.of(finding(FindingKind.MISSING_CLASS, name, false)) : List.of();
  }

  private List<String> kept(Function<Set<String>, List<Finding>> read) {
    JarTrials trials =
        user ->
            states.computeIfAbsent(
                Lists.mapToSet(mender.made, each -> each.edit.subject()),
                added ->
                    new JarTrials.State() {
                      @Override
                      public Optional<String> failure() {
                        return Optional.of("shade fails.")
                            .filter(unused -> added.contains("Unknown"));
                      }

                      @Override
                      public List<Finding> read() {
                        return read.apply(added);
                      }

                      @Override
                      public List<TriedJar> tried() {
                        return List.of(
                            TriedJar.of(
                                "a.jar",
                                1,
                                ofTests.apply(added).size(),
                                List.of(),
                                ofTests.apply(added)));
                      }

                      @Override
                      public Optional<String> unreproducibleFile() {
                        return Optional.of("dated.txt").filter(unused -> added.contains("Dated"));
                      }
                    });
    proven = new ProvenEdits(mender, trials, reactor.users);
    proven.make();
    return Lists.map(mender.made, each -> each.edit.subject());
  }

  private String whyLeft() {
    return proven.whyLeft(proven.left(reactor.users.get(0)).get(0));
  }

  @Test
  void theEditsOfAllFindingsAreTriedAtOnce() {
    assertThat(
            kept(
                added ->
                    Lists.concat(
                        errorIf(!added.contains("A"), "A"), errorIf(!added.contains("B"), "B"))))
        .containsExactly("A", "B");
    assertThat(states).hasSize(2);
  }

  @Test
  void aFaultThatAnEditUncoversIsMendedInTheSameRun() {
    assertThat(
            kept(
                added ->
                    added.contains("A") ? errorIf(!added.contains("B"), "B") : errorIf(true, "A")))
        .containsExactly("A", "B");
  }

  @Test
  void anEditThatEndsNothingIsDroppedAndTheOthersStay() {
    assertThat(kept(added -> Lists.concat(errorIf(true, "A"), errorIf(!added.contains("B"), "B"))))
        .containsExactly("B");
    assertThat(whyLeft())
        .isEqualTo(
            "The edit was tried and dropped, because the finding stays in a jar that is built with"
                + " it.");
  }

  @Test
  void anEditThatBringsAFindingWithoutAnEditIsDropped() {
    assertThat(kept(added -> added.contains("A") ? warningIf(true, "Choice") : errorIf(true, "A")))
        .isEmpty();
    assertThat(whyLeft())
        .endsWith("it brings the warning missing-class: Choice. To mend it, choose.");
    assertThat(mender.edited).isEmpty();
  }

  @Test
  void theEditForAWarningMayBringNoErrorEvenIfThatCanBeMended() {
    assertThat(
            kept(
                added ->
                    added.contains("A")
                        ? errorIf(!added.contains("B"), "B")
                        : warningIf(true, "A")))
        .isEmpty();
  }

  @Test
  void anEditThatFailsATestIsDropped() {
    ofTests =
        added ->
            added.isEmpty()
                ? List.of()
                : List.of(finding(FindingKind.FAILS_IN_JAR, "Choice", true));
    assertThat(kept(added -> errorIf(added.isEmpty(), "A"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Unknown, shade fails", "Dated, reproducible builds"})
  void anEditThatHarmsTheBuildIsDropped(String transformer, String reason) {
    assertThat(kept(added -> errorIf(added.isEmpty(), transformer))).isEmpty();
    assertThat(whyLeft()).contains(reason);
  }

  @Test
  void aClassThatMayBeLoadedIsNotKeptWhileTheTestsPass() {
    assertThat(kept(added -> warningIf(added.isEmpty(), "Keep"))).isEmpty();
    assertThat(whyLeft()).contains("The tests pass");
  }

  @Test
  void itIsKeptOnceATestFailsForACauseThatDoesNotShow() {
    ofTests =
        added ->
            added.isEmpty()
                ? List.of(finding(FindingKind.FAILS_IN_JAR, "Choice", true))
                : List.of();
    assertThat(kept(added -> warningIf(added.isEmpty(), "Keep"))).containsExactly("Keep");
  }
}
