package io.github.shadeoptional.inspection;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.usage.Reachability;
import io.github.shadeoptional.usage.ServiceFiles;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the providers that were found before bundling, and no longer are. */
final class LostServices {
  private final Comparison jar;
  private final Reachability reachable;
  private final FaultCollector faults;

  LostServices(Comparison jar, Reachability reachable, FaultCollector faults) {
    this.jar = jar;
    this.reachable = reachable;
    this.faults = faults;
  }

  /**
   * The compiler looks for a library's annotation processor when that is built, not when it runs.
   */
  static List<String> loadedByJdk(Comparison jar) {
    List<String> services =
        Lists.flatMap(
            jar.before.parts,
            part ->
                Lists.filter(
                    part.services.keySet(),
                    service ->
                        part.library == null
                            || !service.matches(
                                "javax/annotation/processing/.*|com/sun/source/.*")));
    return Lists.filter(services, ServiceFiles::isLoadedByJdk);
  }

  /** A library that {@code isElsewhere} is inside a sibling's jar, which answers for it. */
  void report(Predicate<ClassPathEntry> isElsewhere) {
    for (ClassPathEntry part : Lists.filter(jar.before.parts, isElsewhere.negate())) {
      part.services.forEach(
          (service, providers) ->
              Lists.filter(providers, each -> jar.before.has(service) && jar.before.has(each))
                  .forEach(provider -> check(part, service, provider)));
    }
  }

  private void check(ClassPathEntry part, String oldService, String oldProvider) {
    String renamed = jar.origins.newName(oldService);
    // Code that spells out the name of the file goes on asking for the old one.
    String service =
        reachable.isLoaded(oldService) && !reachable.isLoaded(renamed) ? oldService : renamed;
    String provider = Objects.toString(jar.origins.inJar(oldProvider), oldProvider);
    List<String> listed = jar.after.providersOf(service);
    boolean isLoaded = reachable.isLoaded(service);
    List<String> named =
        Lists.filter(
            asList(provider, oldProvider, jar.origins.newName(oldProvider)), listed::contains);
    boolean isNamed = !named.isEmpty();
    // Users may receive the library as well, whose own copy serves a service that keeps its name.
    boolean isFound =
        isNamed
            && named.stream()
                .allMatch(
                    each ->
                        jar.after.has(each)
                            && (each.equals(provider) || renamed.equals(oldService)));
    boolean wasMeantToGo =
        !isLoaded && !isNamed && (!jar.after.has(provider) || !jar.isBundled(part));
    if (isFound
        || wasMeantToGo
        || !jar.after.has(renamed)
        || (jar.provided.contains(part) && service.equals(oldService))) {
      return;
    }
    faults.add(
        cause(part, service, oldService, provider, oldProvider),
        isLoaded,
        asList(
            ServiceFiles.FOLDER + Words.javaName(service),
            oldProvider + ".class",
            provider + ".class",
            ServiceFiles.FOLDER + Words.javaName(oldService)),
        format("%s is no longer found for %s", Words.javaName(provider), Words.javaName(service)),
        reachable.chainToLoaderOf(service));
  }

  private FaultCause cause(
      ClassPathEntry part, String service, String oldService, String provider, String oldProvider) {
    if (!jar.isBundled(part)) {
      return lost(
          part,
          jar.after.has(provider)
              ? "a service is relocated, but not its provider in %s"
              : "users get the providers in %s neither in the jar nor from the published POM",
          "bundle that library too",
          Remedies.include(part));
    }
    if (!jar.after.has(provider)) {
      return jar.isMinimizedAway(part, oldProvider)
          ? lost(
              part,
              "minimizeJar leaves out providers of %s",
              "keep them with a filter",
              Remedies.filter(part, "include", "**"))
          : lost(
              part, "a filter leaves out providers of %s", Remedies.UNFILTER, Remedies.THE_ENTRIES);
    }
    List<String> listed = jar.jar.services.get(service);
    if (listed != null) {
      return lost(
          part,
          listed.contains(oldProvider)
              ? "a service file of %s names a provider by its old name"
              : "a service file of %s is overwritten by another of the same name",
          "have shade merge and relocate the files",
          Remedies.SERVICES);
    }
    return jar.jar.services.containsKey(oldService)
        ? lost(
            part,
            "a service file of %s keeps its old name",
            "have shade merge and relocate the files",
            Remedies.SERVICES)
        : lost(
            part,
            "a service file of %s is not in the jar under the name that is asked for",
            "let it through the filters, and have shade merge the files",
            Remedies.SERVICES);
  }

  private static FaultCause lost(ClassPathEntry part, String what, String remedy, String xml) {
    return FaultCause.of(WarningKind.LOST_SERVICE, part, format(what, part.name()), remedy, xml);
  }
}
