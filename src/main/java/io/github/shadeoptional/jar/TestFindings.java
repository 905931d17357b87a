package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sums up the tests that fail because of a jar, by their causes. A cause is named only where a
 * stack trace shows it.
 */
final class TestFindings {
  private final OpenJar jar;
  private final Causes causes;
  private final Run run;
  private final Supplier<List<Finding>> read;

  /** {@code read} gives what check-jar finds in the same jar. */
  TestFindings(OpenJar jar, Causes causes, Run run, Supplier<List<Finding>> read) {
    this.jar = jar;
    this.causes = causes;
    this.run = run;
    this.read = new Lazy<>(read);
  }

  List<Finding> of(List<TestFailure> failures) {
    // Once a static initializer has failed, the tests after it only learn that it has.
    List<TestFailure> telling = Lists.filter(failures, each -> !isAftermath(each));
    List<TestFailure> explained = telling.isEmpty() ? failures : telling;
    Map<String, Finding> byCause = new LinkedHashMap<>();
    Map<String, List<TestFailure>> tests = new HashMap<>();
    Map<String, Finding> byRoot = new HashMap<>();
    for (TestFailure failure :
        Lists.concat(explained, Lists.filter(failures, each -> !explained.contains(each)))) {
      TestFailure first = explained.contains(failure) ? failure : explained.get(0);
      Finding cause = Lazy.in(byRoot, first.root.toString() + first.user, () -> explain(first));
      byCause.merge(cause.subject(), cause, TestFindings::withBothRemedies);
      tests.computeIfAbsent(cause.subject(), unused -> new ArrayList<>()).add(failure);
    }
    return Lists.map(
        byCause.values(), cause -> withTests(cause, requireNonNull(tests.get(cause.subject()))));
  }

  private static boolean isAftermath(TestFailure failure) {
    return !failure.missing.isPresent()
        && failure.root.type.matches("java\\.lang\\.(NoClassDefFound|ExceptionInInitializer)Error");
  }

  private static Finding withBothRemedies(Finding first, Finding other) {
    List<BundlerEdit> edits =
        Lists.mapDistinct(
            Lists.concat(first.remedy().edits(), other.remedy().edits()), each -> each);
    return edits.isEmpty() ? first : first.toBuilder().remedy(Remedy.byEdits(edits)).build();
  }

  private Finding withTests(Finding cause, List<TestFailure> failures) {
    TestFailure first = failures.get(0);
    String more = failures.size() == 1 ? "" : " (and " + (failures.size() - 1) + " more)";
    List<String> patterns =
        Lists.mapDistinct(
            failures,
            each -> each.missing.orElse(each.test.topLevelClass().replace('.', '/')) + ".class");
    return cause.toBuilder()
        .message(
            format(
                "the test %s%s passes without bundling, and fails on the jar with %s. %s",
                first.test.name(),
                more,
                first.root.toString().replaceFirst("\\.$", ""),
                cause.message()))
        .names(new ArrayList<>(new TreeSet<>(Lists.map(failures, each -> each.test.name()))))
        .patterns(patterns)
        .build();
  }

  Finding ofAbort(String saidBySurefire) {
    Finding cause =
        Lists.first(
                read.get(), each -> each.isError() && each.kind() == FindingKind.STALE_SIGNATURE)
            .map(this::asCause)
            .orElseGet(() -> unexplained("abort"));
    return cause.toBuilder()
        .message(
            format(
                "the tests finish without bundling, and on the jar Surefire says: %s %s",
                saidBySurefire, cause.message()))
        .build();
  }

  private Finding explain(TestFailure failure) {
    Optional<String> lost = failure.missing.flatMap(this::oldNameOf);
    if (lost.isPresent()) {
      return ofMissingClass(failure, lost.get());
    }
    return Lists.first(read.get(), each -> showsIn(each, failure))
        .map(this::asCause)
        .orElseGet(
            () ->
                unexplained(
                    failure.root.type
                        + " in "
                        + failure
                            .user
                            .map(jar::oldNameOf)
                            .map(ClassNames::outermost)
                            .map(Words::javaName)
                            .orElse("the JDK")));
  }

  /** Empty for a class that was not there before bundling either. */
  private Optional<String> oldNameOf(String missing) {
    if (jar.before.entryWith(missing) != null) {
      return Optional.of(missing);
    }
    return jar.before.entries.stream()
        .flatMap(each -> each.classes().stream())
        .filter(
            name ->
                missing.endsWith(ClassNames.simpleName(name))
                    && jar.origins.newName(name).equals(missing))
        .findFirst();
  }

  private Finding ofMissingClass(TestFailure failure, String oldName) {
    Unmet need =
        missing(
            failure.missing.get(), oldName, failure.user.map(jar.before::entryWith).orElse(null));
    Cause cause = causes.of(need, run);
    List<Fault> faults = new ArrayList<>(singleton(new Fault(need, Facts.ALL_HOLD, true)));
    for (String other : lostOfSameKind(oldName)) {
      faults.add(new Fault(missing(jar.origins.newName(other), other, null), Facts.ALL_HOLD, true));
    }
    ClassPathEntry library = requireNonNull(need.source());
    String user = failure.user.map(Words::javaName).orElse("the JDK");
    String what = cause.what.replace("%s", library.name()).replace("%u", user).replace("%is", "is");
    ClassFile caller = failure.user.map(run.comparison.after.path::find).orElse(null);
    String how =
        caller != null && caller.links().contains(failure.missing.get())
            ? "needs"
            : "loads by name";
    return finding(
            cause.subject,
            cause.location,
            format(
                "That is because %s: %s, which %s %s.", what, Words.javaName(oldName), user, how))
        .libraries(
            library.library == null ? emptyList() : singletonList(library.library.toString()))
        .remedy(cause.remedy.apply(faults))
        .build()
        .in(jar.build.module.coordinates.key());
  }

  private Unmet missing(String name, String oldName, @Nullable ClassPathEntry userSource) {
    return Unmet.ofClass(Unmet.Kind.MISSING_CLASS, name, oldName)
        .source(jar.before.entryWith(oldName))
        .userSource(userSource)
        .example("")
        .reached(Reached.ALWAYS)
        .build();
  }

  /**
   * Another input would have the library load a neighbour of the class, with a supertype in common.
   */
  private List<String> lostOfSameKind(String oldName) {
    ClassPathEntry library = requireNonNull(jar.before.entryWith(oldName));
    Set<String> kinds = supertypesOf(oldName);
    return Lists.filter(
        library.classes(),
        other ->
            ClassNames.inOnePackage(oldName, other)
                && !other.equals(oldName)
                && jar.origins.inJar(other) == null
                && jar.bundles(library)
                && Removals.filtersOf(jar, library, other + ".class").isEmpty()
                && !other.contains("$")
                && !disjoint(kinds, supertypesOf(other)));
  }

  private Set<String> supertypesOf(String oldName) {
    ClassFile file = jar.before.find(oldName);
    List<ClassFile> ancestors = file == null ? emptyList() : jar.before.lineageOf(file).ancestors();
    return new HashSet<>(
        Lists.filter(Lists.map(ancestors, each -> each.name), name -> !jar.before.isInJdk(name)));
  }

  /**
   * The exception is the one that the fault throws, or it names what is lacking, or it is thrown
   * where that is needed.
   */
  private boolean showsIn(Finding finding, TestFailure failure) {
    if (finding.kind() == FindingKind.STALE_SIGNATURE) {
      return failure.root.type.equals(SecurityException.class.getName());
    }
    for (String name : finding.names()) {
      if (Stream.of(name.replace(FileKinds.SERVICES, "").split("#", -1))
          .anyMatch(failure::mentions)) {
        return true;
      }
    }
    if (!finding.isError()) {
      return false;
    }
    boolean namesLibrary =
        finding.libraries().stream()
            .anyMatch(
                library ->
                    failure.root.message.contains(library.split(":", -1)[1] + ' ')
                        || failure.root.message.contains(
                            library.substring(0, library.lastIndexOf(':'))));
    List<String> chain = finding.chain();
    Optional<String> library =
        failure.user.filter(user -> !jar.origins.isOwn(user)).map(Words::javaName);
    return namesLibrary
        || (!chain.isEmpty() && library.equals(Optional.of(chain.get(chain.size() - 1))));
  }

  private Finding asCause(Finding seen) {
    return finding(
            Words.label(seen.kind()) + ' ' + seen.subject(),
            seen.location(),
            "That is because " + seen.message())
        .libraries(seen.libraries())
        .remedy(seen.remedy())
        .build()
        .in(jar.build.module.coordinates.key());
  }

  private Finding unexplained(String subject) {
    List<String> kinds =
        Lists.mapDistinct(
            Lists.filter(read.get(), each -> !each.kind().isAboutUsers()),
            each -> Words.label(each.kind()));
    String hint =
        kinds.isEmpty()
            ? ""
            : " The goal check-jar finds " + Words.firstOf(kinds, 3) + " in this jar.";
    return finding(subject, jar.locationOf(null), "That shows no cause in the POM." + hint)
        .build()
        .in(jar.build.module.coordinates.key());
  }

  private Finding.Builder finding(String subject, Location location, String message) {
    return Finding.of(FindingKind.FAILS_IN_JAR, subject, location, message)
        .isError(true)
        .jar(jar.built.label(jar.build.module.coordinates.version()));
  }
}
