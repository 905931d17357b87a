package io.github.shadeoptional.jar;

import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.trial.RenamedCopies;
import io.github.shadeoptional.jar.trial.Renaming;
import io.github.shadeoptional.jar.trial.TestPath;
import io.github.shadeoptional.jar.trial.UnloadableTests;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.project.reactor.Scopes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Lays out the two class paths on which tests are compared: with the jar, and without bundling. */
final class TrialPaths {
  final ClassPathEntry tests;
  final Renaming renaming;

  /** The tests and the libraries that only they have. */
  final ClassPath ofTestsOnly;

  /** The test classes that the JVM could not load, because they need what the jar lacks. */
  final Set<String> leftOut;

  private final OpenJar jar;
  private final List<ClassPathEntry> libraries;
  private final List<ClassPathEntry> testLibraries = new ArrayList<>();
  private final List<ClassPathEntry> beside = new ArrayList<>();

  /** The bundled libraries that one beside the jar needs under their old names. */
  private final List<ClassPathEntry> neededOutside = new ArrayList<>();

  private final ClassPath bundled;

  TrialPaths(OpenJar jar, ClassPathEntry tests, Linker linker) {
    this.jar = jar;
    this.tests = tests;
    libraries = jar.dependencies.ofTests();
    sortLibraries(new Runs(jar, linker));
    bundled = linker.classPath(jar.sources());
    ofTestsOnly = linker.classPath(Lists.concat(singleton(tests), testLibraries));
    ClassPath outside = linker.classPath(Lists.concat(ofTestsOnly.entries, beside));
    renaming =
        new Renaming(
            Lists.map(jar.built.executions, each -> each.rewrite),
            jar.origins::inJar,
            folder ->
                bundled.entriesWithPackage(folder).isEmpty()
                    && !outside.entriesWithPackage(folder).isEmpty());
    leftOut =
        UnloadableTests.among(
            tests,
            name ->
                jar.before.entryWith(name) != null
                    && jar.origins.inJar(name) == null
                    && !tests.has(name)
                    && (isBundled(name) || !outside.has(name)));
  }

  private void sortLibraries(Runs runs) {
    Set<ArtifactKey> received =
        Lists.mapToSet(Lists.concat(runs.received(), jar.nested), jar::keyOf);
    Predicate<ArtifactKey> isForTests =
        jar.dependencies.beneath(each -> each.scope.equals(Scopes.TEST));
    Predicate<ArtifactKey> isForOthers =
        jar.dependencies.beneath(
            each -> !each.scope.equals(Scopes.TEST) && !jar.isPredicted(each.key()));
    for (ClassPathEntry library : libraries) {
      ArtifactKey key = jar.keyOf(library);
      if (jar.bundles(library) && !jar.nested.contains(library)) {
        if (runs.provided.contains(library) || (received.contains(key) && isForOthers.test(key))) {
          neededOutside.add(library);
        }
      } else if (received.contains(key) || runs.provided.contains(library)) {
        beside.add(library);
      } else if (isForTests.test(key) || !jar.before.entries.contains(library)) {
        testLibraries.add(library);
      }
    }
  }

  /** Whether the jar is meant to have the class, so that no other copy may stand in for it. */
  boolean isBundled(String className) {
    return bundled.entryWith(className) != null;
  }

  TestPath withJar(Path folder) {
    RenamedCopies copies = new RenamedCopies(renaming);
    Map<ClassPathEntry, Path> renamed =
        testLibraries.parallelStream()
            .collect(
                toMap(
                    each -> each,
                    each ->
                        copies.ofLibrary(
                            each.archive,
                            entry ->
                                ClassNames.isClass(entry) && isBundled(ClassNames.ofEntry(entry)),
                            placeOf(each, folder))));
    Map<Coordinates, Path> files = new LinkedHashMap<>();
    for (ClassPathEntry library : libraries) {
      Path file = beside.contains(library) ? library.archive.file : renamed.get(library);
      if (neededOutside.contains(library) && !renaming.renamesNothing()) {
        file = copies.underOldNames(library.archive, placeOf(library, folder));
      }
      if (file != null) {
        files.put(requireNonNull(library.library), file);
      }
    }
    boolean needsCopy = !renaming.renamesNothing() || !leftOut.isEmpty();
    Path testFolder =
        needsCopy
            ? copies.ofTests(
                tests.archive,
                entry -> ClassNames.isClass(entry) && leftOut.contains(ClassNames.ofEntry(entry)),
                folder.resolve("test-classes"))
            : tests.archive.file;
    return new TestPath(testFolder, jar.built.file, files);
  }

  private Path placeOf(ClassPathEntry library, Path folder) {
    return folder
        .resolve("libraries")
        .resolve(jar.keyOf(library).groupId)
        .resolve(String.valueOf(library.archive.file.getFileName()));
  }

  /**
   * The module's classes lie in a jar here too, so that a test which wants a folder fails on both
   * sides.
   */
  TestPath withoutBundling(Path plainJar) {
    Map<Coordinates, Path> files = new LinkedHashMap<>();
    libraries.forEach(library -> files.put(requireNonNull(library.library), library.archive.file));
    return new TestPath(tests.archive.file, plainJar, files);
  }
}
