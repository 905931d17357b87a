package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.JdkServices;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the providers of services that were found before bundling, and no longer are. */
final class ProviderNeeds {
  private final Comparison comparison;
  private final Program program;
  private final Provenance origins;

  ProviderNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
    origins = comparison.origins;
  }

  /**
   * The compiler looks for a library's annotation processor when that is built, not when it runs.
   */
  static List<String> loadedByJdk(ClassPath before) {
    List<String> services = new ArrayList<>();
    for (ClassPathEntry entry : before.entries) {
      for (String service : entry.services().keySet()) {
        if (JdkServices.isLoadedByJdk(service)
            && (entry.library == null || !JdkServices.isOfCompiler(service))) {
          services.add(service);
        }
      }
    }
    return services;
  }

  List<Unmet> all() {
    List<Unmet> found = new ArrayList<>();
    for (ClassPathEntry source : comparison.before.entries) {
      source
          .services()
          .forEach(
              (service, providers) -> {
                for (String provider : providers) {
                  if (comparison.before.has(service) && comparison.before.has(provider)) {
                    compare(source, service, provider).ifPresent(found::add);
                  }
                }
              });
    }
    return found;
  }

  private Optional<Unmet> compare(ClassPathEntry source, String oldService, String oldProvider) {
    String service = askedFor(oldService);
    boolean isHostsOwn =
        comparison.host.supplies(source)
            && !comparison.host.masks(source)
            && service.equals(oldService);
    if (isHostsOwn || !program.path.has(origins.newName(oldService))) {
      return Optional.empty();
    }
    String provider = Objects.toString(origins.inJar(oldProvider), oldProvider);
    List<String> listed = providersOf(service);
    List<String> named =
        Lists.filter(asList(provider, oldProvider, origins.newName(oldProvider)), listed::contains);
    if (!named.isEmpty() && named.stream().allMatch(each -> serves(each, provider, oldService))) {
      return Optional.empty();
    }
    // The module lists a provider of its own so that a host finds it.
    boolean isOwnFileReplaced =
        source.library == null
            && service.equals(oldService)
            && named.isEmpty()
            && !listed.isEmpty()
            && provider.equals(oldProvider);
    Reached reached = isOwnFileReplaced ? Reached.ALWAYS : reachOf(service, oldProvider, provider);
    boolean isGoneAltogether = named.isEmpty() && origins.inJar(oldProvider) == null;
    if (isGoneAltogether && !reached.isAtAll()) {
      return Optional.empty();
    }
    return Optional.of(
        Unmet.of(Unmet.Kind.LOST_PROVIDER, FileKinds.serviceFileOf(service))
            .oldEntry(FileKinds.serviceFileOf(oldService))
            .source(source)
            .oldClass(oldProvider)
            .user(provider + ".class")
            .example(
                format(
                    "%s is no longer found for %s",
                    Words.javaName(provider), Words.javaName(service)))
            .reached(reached)
            .build());
  }

  /** Code that spells out the name of the file goes on asking for the old one. */
  private String askedFor(String oldService) {
    String renamed = origins.newName(oldService);
    if (renamed.equals(oldService)) {
      return oldService;
    }
    return program.ofService(oldService).grade.compareTo(program.ofService(renamed).grade) > 0
        ? oldService
        : renamed;
  }

  private List<String> providersOf(String service) {
    return Lists.flatMap(
        comparison.holdersOfFile(FileKinds.serviceFileOf(service)),
        holder -> holder.services().getOrDefault(service, emptyList()));
  }

  /** Users may receive the library as well, whose own copy serves a service that keeps its name. */
  private boolean serves(String listed, String provider, String oldService) {
    return comparison.finds(comparison.jar, listed)
        && (listed.equals(provider) || origins.newName(oldService).equals(oldService));
  }

  private Reached reachOf(String service, String oldProvider, String provider) {
    Reached reached = program.ofService(service);
    if (JdkServices.takesFirstProvider(service) && !isFirst(oldProvider, service)) {
      return reached.inDoubt();
    }
    // A jar with a driver of its own is there so that the JDK finds the driver.
    boolean isOffered =
        JdkServices.isLoadedByJdk(service) && reached.isAtAll() && program.roots.contains(provider);
    return isOffered ? reached.or(Reached.ALWAYS) : reached;
  }

  private boolean isFirst(String provider, String service) {
    return comparison.before.providersOf(service).indexOf(provider) == 0;
  }
}
