package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the classes that a convention says are loaded, and that the jar has lost. */
final class ConventionNeeds {
  private final Comparison comparison;
  private final List<Unmet> found = new ArrayList<>();

  ConventionNeeds(Comparison comparison) {
    this.comparison = comparison;
  }

  List<Unmet> all() {
    for (Convention convention : Conventions.ALL) {
      if (!convention.classes.isEmpty() && comparison.changes.get().hasLosses) {
        libraryOf(convention).ifPresent(library -> addClasses(convention, library));
      }
      if (!convention.providersOf.isEmpty()) {
        comparison.before.providersOf(convention.providersOf).forEach(this::addProvider);
      }
      if (!convention.versionedClass.isEmpty()) {
        libraryOf(convention).ifPresent(library -> addVersionedClass(convention, library));
      }
    }
    return found;
  }

  private Optional<ClassPathEntry> libraryOf(Convention convention) {
    return Optional.ofNullable(comparison.before.entryWith(convention.when.get(0).className))
        .filter(comparison::holds);
  }

  private boolean isLost(String oldName) {
    return !comparison.finds(comparison.jar, comparison.origins.newName(oldName));
  }

  private void addClasses(Convention convention, ClassPathEntry library) {
    List<String> lost = new ArrayList<>();
    for (Pattern pattern : convention.classes) {
      List<String> alternatives =
          Lists.filter(library.classes(), name -> pattern.matcher(name).matches());
      // Another library of the same name, such as a bridge, has no such convention.
      if (alternatives.isEmpty()) {
        return;
      }
      if (alternatives.stream().allMatch(this::isLost)) {
        lost.addAll(alternatives);
      }
    }
    ConventionUse use =
        lost.isEmpty() ? null : ConventionUse.of(convention, comparison).orElse(null);
    if (use != null) {
      for (String name : lost) {
        String predicate =
            format(
                "has %s load classes by name, such as %s",
                convention.library, Words.javaName(name));
        found.add(use.user.lacking(missing(name), predicate, use.reached));
      }
    }
  }

  private Unmet.Builder missing(String oldName) {
    return Unmet.ofClass(Unmet.Kind.MISSING_CLASS, comparison.origins.newName(oldName), oldName)
        .source(comparison.before.entryWith(oldName))
        .isByConvention(true);
  }

  private void addProvider(String provider) {
    ClassPathEntry library = comparison.before.entryWith(provider);
    if (library == null || !isLost(provider)) {
      return;
    }
    for (TextSite site :
        comparison.sitesOf(Words.javaName(comparison.origins.newName(provider))::equals)) {
      Reached running = comparison.after.ofRunning(site.method);
      if (running.isCertain() && !library.equals(comparison.sourceOf(site.user.now))) {
        found.add(
            site.user.lacking(
                missing(provider), "names " + site.text() + " to have it loaded", running));
      }
    }
  }

  private void addVersionedClass(Convention convention, ClassPathEntry library) {
    String entry = library.entryOf(convention.versionedClass);
    if (ClassNames.isVersioned(entry) && takesBaseVersion(convention.versionedClass)) {
      ConventionUse.of(convention, comparison)
          .ifPresent(
              use ->
                  found.add(
                      use.user.lacking(
                          Unmet.of(Unmet.Kind.UNUSED_VERSION, entry).source(library),
                          format(
                              "is called in a way for which %s needs %s",
                              convention.library, entry),
                          use.reached)));
    }
  }

  private boolean takesBaseVersion(String oldName) {
    String name = comparison.origins.inJar(oldName);
    return name != null && !ClassNames.isVersioned(comparison.jar.entryOf(name));
  }
}
