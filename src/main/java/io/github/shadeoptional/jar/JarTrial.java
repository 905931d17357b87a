package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.trial.PlainJar;
import io.github.shadeoptional.jar.trial.Reruns;
import io.github.shadeoptional.jar.trial.TestBench;
import io.github.shadeoptional.jar.trial.TestPath;
import io.github.shadeoptional.jar.trial.TestResult;
import io.github.shadeoptional.jar.trial.TestRun;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Runs a module's tests on one jar, and tells the failures that are the jar's from those that are
 * not.
 */
final class JarTrial {
  private final OpenJar jar;
  private final String file;
  private final TestBench bench;
  private final TrialPaths paths;
  private final Map<String, String> oldNames = new HashMap<>();
  private final Supplier<TestPath> withJar;
  private final Supplier<TestPath> withoutBundling;

  /** By the reason, how many tests have given no verdict. */
  private final Map<String, Integer> notTried = new LinkedHashMap<>();

  JarTrial(OpenJar jar, TrialPaths paths, BuiltFiles files, TestBench bench) {
    this.jar = jar;
    this.paths = paths;
    this.bench = bench;
    file = files.nameOf(jar.built.file);
    for (ClassPathEntry entry :
        paths.renaming.renamesNothing()
            ? new ArrayList<ClassPathEntry>()
            : paths.ofTestsOnly.entries) {
      for (String name :
          Lists.filter(entry.classes(), each -> !paths.renaming.map(each).equals(each))) {
        oldNames.put(paths.renaming.map(name), name);
      }
    }
    withJar = new Lazy<>(() -> paths.withJar(bench.newFolder()));
    withoutBundling =
        new Lazy<>(
            () ->
                paths.withoutBundling(
                    PlainJar.write(
                        files.classFolder(jar.build.module, false),
                        Lists.first(files.jarsOf(jar.build.module), each -> each.isMain)
                            .map(each -> each.file),
                        bench.newFolder().resolve("plain.jar"))));
  }

  TriedJar run(TestFindings findings) {
    Reruns reruns =
        new Reruns(
            this::runOnJar,
            classes -> bench.run(withoutBundling.get(), classes),
            bench.standings());
    TestRun run = runOnJar(emptyList());
    List<TestFailure> faults = faultsAmong(run.in(TestResult.State.FAILED), reruns);
    List<Finding> found = findings.of(faults);
    count(
        run.in(TestResult.State.SKIPPED).size(),
        "that are disabled, or whose assumptions do not hold");
    List<String> reasons =
        Lists.map(notTried.entrySet(), each -> describe(each.getValue(), each.getKey()));
    int leftOut = Lists.mapToSet(paths.leftOut, ClassNames::outermost).size();
    if (leftOut > 0) {
      reasons.add(
          Words.count(leftOut, "class", "classes")
              + " among the tests cannot be loaded without a class which the jar lacks");
    }
    if (!run.abort.isEmpty()
        && found.isEmpty()
        && reruns.ofAbort() == Reruns.Standing.FAULT_OF_JAR) {
      found.add(findings.ofAbort(run.abort));
    } else if (!run.abort.isEmpty()) {
      reasons.add("Surefire could not finish, and says: " + run.abort.replaceFirst("\\.$", ""));
    }
    int tried = run.in(TestResult.State.PASSED).size() + faults.size();
    if (tried == 0 && reasons.isEmpty()) {
      reasons.add("Surefire has found no test");
    }
    return TriedJar.of(file, tried, faults.size(), reasons, found);
  }

  private TestRun runOnJar(Collection<String> classes) {
    return bench
        .run(
            withJar.get(),
            Lists.map(classes, name -> Words.javaName(paths.renaming.map(name.replace('.', '/')))))
        .renamed(name -> Words.javaName(oldNameOf(name.replace('.', '/'))));
  }

  private String oldNameOf(String className) {
    return oldNames.getOrDefault(className, className);
  }

  private List<TestFailure> faultsAmong(List<TestResult> failed, Reruns reruns) {
    List<TestFailure> suspects = new ArrayList<>();
    for (TestResult test : failed) {
      TestFailure failure = new TestFailure(test, jar, paths);
      Optional<String> excuse =
          isIgnored(failure)
              ? Optional.of("whose failure ignoreEntries accepts")
              : failure.excuse(this::oldNameOf);
      excuse.ifPresent(reason -> count(1, reason));
      if (!excuse.isPresent()) {
        suspects.add(failure);
      }
    }
    reruns.settle(Lists.map(suspects, each -> each.test));
    Map<Reruns.Standing, List<TestFailure>> byStanding =
        Lists.group(suspects, each -> requireNonNull(bench.standings().get(each.test.name())));
    count(
        byStanding.getOrDefault(Reruns.Standing.FAILS_WITHOUT_BUNDLING, emptyList()).size(),
        "that also fail without bundling");
    count(
        byStanding.getOrDefault(Reruns.Standing.FLAKY, emptyList()).size(),
        "that fail only now and then");
    return byStanding.getOrDefault(Reruns.Standing.FAULT_OF_JAR, emptyList());
  }

  /** A pattern may match the test's class, the class that is missing, or the one that needs it. */
  private boolean isIgnored(TestFailure failure) {
    List<String> classes =
        new ArrayList<>(singleton(failure.test.topLevelClass().replace('.', '/')));
    failure.missing.ifPresent(classes::add);
    failure.user.ifPresent(user -> classes.addAll(asList(user, jar.oldNameOf(user))));
    return jar.settings.ignoredEntries().stream()
        .anyMatch(pattern -> classes.stream().anyMatch(name -> pattern.matches(name + ".class")));
  }

  private void count(int tests, String reason) {
    if (tests > 0) {
      notTried.merge(reason, tests, Integer::sum);
    }
  }

  private static String describe(int tests, String reason) {
    return "the tests " + reason + " (" + tests + ")";
  }
}
