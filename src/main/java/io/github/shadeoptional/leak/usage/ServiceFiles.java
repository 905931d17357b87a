package io.github.shadeoptional.leak.usage;

import static java.util.Collections.unmodifiableMap;

import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the services that a jar or a module provides, by the files in which it announces them. */
final class ServiceFiles {

  private static final Pattern SPRING_IMPORTS = Pattern.compile("META-INF/spring/(.+)\\.imports$");

  /** From a service's interface to the classes that provide it. */
  private final Map<String, Set<String>> providers = new ConcurrentHashMap<>();

  /** Those that a framework other than ServiceLoader looks for. */
  final Set<String> ofFrameworks = ConcurrentHashMap.newKeySet();

  ServiceFiles() {}

  static boolean isAnnouncement(String path) {
    return path.contains("META-INF/")
        && (path.contains(FileKinds.SERVICES)
            || path.endsWith("/spring.factories")
            || SPRING_IMPORTS.matcher(path).find());
  }

  void addAnnouncement(String path, String text) {
    Matcher imports = SPRING_IMPORTS.matcher(path);
    String service = imports.find() ? imports.group(1) : ClassNames.simpleName(path);
    for (String line : FileKinds.providersIn(text.replaceAll("\\\\\\R", ""))) {
      int equals = line.indexOf('=');
      for (String provider : line.substring(equals + 1).split(",", -1)) {
        String announced = equals < 0 ? service : line.substring(0, equals);
        add(announced, provider);
        if (!path.contains(FileKinds.SERVICES)) {
          ofFrameworks.add(announced.trim().replace('.', '/'));
        }
      }
    }
  }

  void add(String service, String provider) {
    if (!provider.trim().isEmpty()) {
      providers
          .computeIfAbsent(
              service.trim().replace('.', '/'), unused -> ConcurrentHashMap.newKeySet())
          .add(provider.trim().replace('.', '/'));
    }
  }

  Map<String, Set<String>> providers() {
    return unmodifiableMap(providers);
  }
}
