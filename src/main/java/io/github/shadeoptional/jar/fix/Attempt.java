package io.github.shadeoptional.jar.fix;

import static java.lang.String.format;
import static java.util.Collections.disjoint;
import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.TriedJar;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Tries the edits for some findings. Code that comes back into a jar may show a further fault, so
 * it goes on with the edits for what is new, until the findings have ended and none is new.
 */
final class Attempt {
  private static final int MOST_ROUNDS = 20;

  private final JarMender mender;
  private final JarTrials trials;
  private final ShadeUser user;
  private final List<Finding> targets;
  private final Map<ShadeUser, JarTrials.State> before = new LinkedHashMap<>();

  /** What is still to end, in the round that is under way. */
  private final Map<ShadeUser, List<Finding>> open = new LinkedHashMap<>();

  Attempt(
      JarMender mender,
      JarTrials trials,
      List<ShadeUser> all,
      ShadeUser user,
      List<Finding> targets) {
    this.mender = mender;
    this.trials = trials;
    this.user = user;
    this.targets = targets;
    // Its own module comes first, since most attempts are decided there.
    Lists.concat(singleton(user), all).forEach(each -> before.put(each, trials.of(each)));
  }

  /** Keeps the edits and gives nothing, or takes them back and says why in a sentence. */
  Optional<String> run() {
    Runnable undo = mender.checkpoint();
    Optional<String> objection = mendInRounds();
    if (objection.isPresent()) {
      undo.run();
    }
    return objection;
  }

  private Optional<String> mendInRounds() {
    open.put(user, targets);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Finding> stuck = makeEdits();
      if (stuck.isPresent()) {
        return Optional.of(
            round == 0
                ? "No place in the POMs takes this edit without changing something else, such as a"
                    + " property, a profile or another module."
                : dropped(whyNot(stuck.get())));
      }
      Optional<String> failure = judge();
      if (failure.isPresent() || open.isEmpty()) {
        return failure.map(Attempt::dropped);
      }
    }
    return Optional.of(dropped("each of " + MOST_ROUNDS + " edits has brought a further finding."));
  }

  private static String dropped(String reason) {
    return "The edit was tried and dropped, because " + reason;
  }

  private String whyNot(Finding stuck) {
    boolean isTarget = targets.stream().anyMatch(target -> target.id().equals(stuck.id()));
    return isTarget
        ? "the finding stays in a jar that is built with it."
        : format(
            "it brings the %s %s: %s",
            stuck.severity(),
            Words.label(stuck.kind()),
            stuck.remedy().edits().isEmpty() ? stuck.sentences() : stuck.message());
  }

  /** Gives a finding for which there is no further edit. */
  private Optional<Finding> makeEdits() {
    int made = mender.made.size();
    for (Map.Entry<ShadeUser, List<Finding>> module : open.entrySet()) {
      for (Finding finding : module.getValue()) {
        // An edit for a mere warning has to leave a working jar as it is, and must not undo a
        // filter for that.
        if (finding.isError() && targets.stream().noneMatch(Finding::isError)) {
          return Optional.of(finding);
        }
        int madeBefore = mender.made.size();
        boolean isPlaced = mender.mend(module.getKey(), finding.remedy().edits());
        // An edit for an earlier finding of this round may serve this one too.
        if (!isPlaced && (finding.remedy().edits().isEmpty() || madeBefore == made)) {
          return Optional.of(finding);
        }
      }
    }
    return mender.made.size() > made
        ? Optional.empty()
        : Optional.of(open.values().iterator().next().get(0));
  }

  /** Notes what is open. The tests take longest, so they run only once reading finds nothing. */
  private Optional<String> judge() {
    open.clear();
    List<ShadeUser> changed =
        Lists.filter(
            before.keySet(),
            each -> each.equals(user) || !trials.of(each).equals(before.get(each)));
    for (ShadeUser each : changed) {
      Optional<String> failure = trials.of(each).failure();
      if (failure.isPresent()) {
        return failure;
      }
      if (noteOpen(each, JarTrials.State::read)) {
        return Optional.empty();
      }
    }
    for (ShadeUser each : changed) {
      if (noteOpen(each, state -> Lists.flatMap(state.tried(), TriedJar::findings))) {
        return Optional.empty();
      }
    }
    return trials
        .of(user)
        .unreproducibleFile()
        .filter(file -> !requireNonNull(before.get(user)).unreproducibleFile().isPresent())
        .map(
            file ->
                file
                    + " then differs from build to build, and the project asks for reproducible"
                    + " builds.");
  }

  private boolean noteOpen(ShadeUser module, Function<JarTrials.State, List<Finding>> findings) {
    Supplier<List<Finding>> earlier =
        new Lazy<>(() -> findings.apply(requireNonNull(before.get(module))));
    List<Finding> left =
        Lists.filter(
            findings.apply(trials.of(module)),
            each -> isTarget(each) || isNew(each, earlier.get()));
    if (!left.isEmpty()) {
      open.put(module, left);
    }
    return !left.isEmpty();
  }

  private boolean isTarget(Finding now) {
    return targets.stream()
        .anyMatch(
            target ->
                target.id().equals(now.id())
                    && target.isError() == now.isError()
                    && (target.names().isEmpty() || !disjoint(target.names(), now.names())));
  }

  /**
   * A test that has failed before may now fail for another cause, and a warning may name other
   * classes.
   */
  private static boolean isNew(Finding now, List<Finding> earlier) {
    boolean isOfTests = now.kind() == FindingKind.FAILS_IN_JAR;
    List<Finding> alike =
        Lists.filter(
            earlier, each -> isOfTests ? each.jar().equals(now.jar()) : each.id().equals(now.id()));
    if (!now.isError()) {
      return alike.isEmpty();
    }
    // Where the tests could not even finish, none is known to have passed.
    List<Finding> errors = Lists.filter(alike, Finding::isError);
    boolean wasAborted = errors.stream().anyMatch(each -> each.names().isEmpty());
    return errors.isEmpty()
        || (!wasAborted
            && !new HashSet<>(Lists.flatMap(errors, Finding::names)).containsAll(now.names()));
  }
}
