package io.github.shadeoptional.jar.fix;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.TriedJar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Mends the jars of a reactor until nothing more can be mended, and keeps only edits that a trial
 * has proven.
 */
public final class ProvenEdits {
  private final JarMender mender;
  private final JarTrials trials;
  private final List<ShadeUser> users;

  /** By the id of each finding whose edits were dropped: why, and in which state of its jars. */
  private final Map<String, String> objections = new HashMap<>();

  private final Map<String, JarTrials.State> droppedIn = new HashMap<>();

  /** {@code users} come in the order of the build. */
  public ProvenEdits(JarMender mender, JarTrials trials, List<ShadeUser> users) {
    this.mender = mender;
    this.trials = trials;
    this.users = users;
  }

  public void make() {
    int made = -1;
    while (made < mender.made.size()) {
      made = mender.made.size();
      for (ShadeUser user : users) {
        mend(user);
      }
    }
  }

  private void mend(ShadeUser user) {
    for (List<Finding> next = candidates(user); !next.isEmpty(); next = candidates(user)) {
      GoalInterruptedException.check();
      // One trial for all is the usual case. Only where that fails is each tried on its own.
      List<Finding> untried = Lists.filter(next, each -> !objections.containsKey(each.id()));
      if (untried.size() > 1
          && !new Attempt(mender, trials, users, user, untried).run().isPresent()) {
        continue;
      }
      JarTrials.State state = trials.of(user);
      for (Finding finding : untried.isEmpty() ? next : untried) {
        Optional<String> objection =
            new Attempt(mender, trials, users, user, singletonList(finding)).run();
        if (!objection.isPresent()) {
          break;
        }
        objections.put(finding.id(), objection.get());
        droppedIn.put(finding.id(), state);
      }
    }
  }

  /**
   * First the errors that reading shows, then its warnings, and then what the tests show. A class
   * that may be loaded is kept only where no test speaks for the jar.
   */
  private List<Finding> candidates(ShadeUser user) {
    JarTrials.State state = trials.of(user);
    Predicate<Finding> isToTry =
        each -> !each.remedy().edits().isEmpty() && !state.equals(droppedIn.get(each.id()));
    List<Finding> read = Lists.filter(state.read(), isToTry.and(each -> !onlyKeepsClasses(each)));
    if (!read.isEmpty()) {
      return read.stream().anyMatch(Finding::isError) ? Lists.filter(read, Finding::isError) : read;
    }
    List<Finding> ofTests = Lists.filter(Lists.flatMap(state.tried(), TriedJar::findings), isToTry);
    return !ofTests.isEmpty() || passesTests(state) ? ofTests : Lists.filter(state.read(), isToTry);
  }

  private static boolean onlyKeepsClasses(Finding finding) {
    return !finding.isError()
        && finding.remedy().edits().stream()
            .allMatch(edit -> edit.action() == BundlerEdit.Action.KEEP_CLASSES);
  }

  private static boolean passesTests(JarTrials.State state) {
    return !state.tried().isEmpty() && state.tried().stream().allMatch(TriedJar::hasPassed);
  }

  /** What the jars still have with all edits. */
  public List<Finding> left(ShadeUser user) {
    JarTrials.State state = trials.of(user);
    return Lists.concat(state.read(), Lists.flatMap(state.tried(), TriedJar::findings));
  }

  /** For a finding that is left although it has edits. */
  public String whyLeft(Finding finding) {
    return objections.getOrDefault(
        finding.id(), "The tests pass without these classes, so they are not kept.");
  }
}
