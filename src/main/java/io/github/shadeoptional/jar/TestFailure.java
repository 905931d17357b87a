package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.trial.TestResult;
import io.github.shadeoptional.jar.trial.Thrown;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A test that has failed on the jar, and what its stack trace shows. */
final class TestFailure {
  /** A shorter one, such as Driver, is a word of many messages. */
  private static final int SHORTEST_TELLING_NAME = 8;

  final TestResult test;
  final Thrown root;

  /** The class that the JVM has not found, by its name in the jar. */
  final Optional<String> missing;

  /** The innermost class outside the JDK on the stack of that, or else of the root. */
  final Optional<String> user;

  private final List<Thrown> chain;
  private final OpenJar jar;
  private final TrialPaths paths;

  TestFailure(TestResult test, OpenJar jar, TrialPaths paths) {
    this.test = test;
    this.jar = jar;
    this.paths = paths;
    chain = Thrown.chainIn(test.stackTrace);
    root = chain.get(chain.size() - 1);
    List<Thrown> absences = Lists.filter(chain, each -> each.missingClass().isPresent());
    Thrown telling = absences.isEmpty() ? root : absences.get(absences.size() - 1);
    missing = telling.missingClass();
    // A cause leaves out the frames that it shares with the exception around it.
    List<Thrown> outwards = new ArrayList<>(chain.subList(0, chain.indexOf(telling) + 1));
    Collections.reverse(outwards);
    user =
        Lists.first(
            Lists.flatMap(outwards, each -> each.frames),
            frame -> !jar.before.isInJdk(frame) && !frame.startsWith("jdk/"));
  }

  /**
   * Why the failure says nothing about the jar, as the rest of a sentence about tests; empty if it
   * may.
   */
  Optional<String> excuse(UnaryOperator<String> oldName) {
    Predicate<String> isOfTests =
        name ->
            !jar.content.has(name)
                && !paths.isBundled(oldName.apply(name))
                && paths.ofTestsOnly.entryWith(oldName.apply(name)) != null;
    if (missing.isPresent() && isNeedOfTest(missing.get(), isOfTests, oldName)) {
      return Optional.of("that themselves need a class which the jar lacks");
    }
    if (paths.renaming.renamesNothing()) {
      return Optional.empty();
    }
    if (root.isMismatch() && user.filter(isOfTests).isPresent()) {
      return Optional.of("that share a relocated type with a library outside the jar");
    }
    return comparesRelocatedName()
        ? Optional.of("that compare a text with a relocated name in it")
        : Optional.empty();
  }

  /** The test names the class, or calls a library for it without going through the module. */
  private boolean isNeedOfTest(
      String className, Predicate<String> isOfTests, UnaryOperator<String> oldName) {
    if (isOfTests.test(className)) {
      return true;
    }
    ClassFile caller =
        user.filter(isOfTests).map(oldName).map(paths.ofTestsOnly::find).orElse(null);
    if (caller != null
        && caller.links().stream().anyMatch(link -> paths.renaming.map(link).equals(className))) {
      return true;
    }
    List<String> frames = Lists.flatMap(chain, each -> each.frames);
    List<String> own = Lists.filter(jar.content.classes(), jar.origins::isOwn);
    return !own.isEmpty()
        && frames.stream().noneMatch(jar.origins::isOwn)
        && frames.stream().map(oldName).anyMatch(paths.tests::has)
        && own.stream()
            .map(jar.content::classFile)
            .noneMatch(file -> file != null && file.links().contains(className));
  }

  /** JUnit puts brackets around what differs. */
  private boolean comparesRelocatedName() {
    if (chain.size() > 1
        || !root.type.matches(".*(Assertion|ComparisonFailure).*")
        || test.stackTrace.contains("Exception")) {
      return false;
    }
    String said = test.stackTrace.split("\\tat ", 2)[0].replaceAll("[\\[\\]]", "");
    return jar.built.executions.stream()
        .flatMap(each -> each.rewrite.relocations.stream())
        .anyMatch(relocation -> said.contains(Words.javaName(relocation.shadedPattern)));
  }

  /**
   * Whether an exception's message has the last part of this name of a class or a file, as a word.
   */
  boolean mentions(String name) {
    String plain =
        ClassNames.simpleName(name.replaceFirst("\\.class$", ""))
            .replaceFirst("^([a-z_0-9]+\\.)+(?=[A-Z])", "");
    Pattern word = Pattern.compile("(?<![\\w$])" + Pattern.quote(plain) + "(?![\\w$])");
    return plain.length() >= SHORTEST_TELLING_NAME
        && chain.stream().anyMatch(each -> word.matcher(each.message).find());
  }
}
