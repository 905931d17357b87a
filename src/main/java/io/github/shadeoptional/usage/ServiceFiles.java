package io.github.shadeoptional.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableMap;

import io.github.shadeoptional.common.Lists;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the services that a jar or a module provides, by the files in which it announces them. */
public final class ServiceFiles {
  public static final String FOLDER = "META-INF/services/";
  private static final Pattern SPRING_IMPORTS = Pattern.compile("META-INF/spring/(.+)\\.imports$");

  /** What the modules of the JDK declare with {@code uses}. */
  private static final Pattern OF_JDK =
      Pattern.compile(
          "java/.*/spi/.*|java/(sql/Driver|time/.*|net/.*Factory|lang/System.*|util/(prefs|random)/.*|rmi/.*)"
              + "|javax/(xml/(parsers|stream|transform|xpath|validation|datatype)|script|imageio|sound|print|naming|management|security/auth/spi|tools|annotation/processing)/.*"
              + "|(jdk|sun|org/w3c|org/xml|com/sun/(source|net|tools|jdi))/.*");

  /** From a service's interface to the classes that provide it. */
  private final Map<String, Set<String>> providers = new ConcurrentHashMap<>();

  /** Those that a framework other than ServiceLoader looks for. */
  final Set<String> ofFrameworks = ConcurrentHashMap.newKeySet();

  ServiceFiles() {}

  public static boolean isLoadedByJdk(String service) {
    return OF_JDK.matcher(service).matches();
  }

  static boolean isAnnouncement(String path) {
    return path.contains("META-INF/")
        && (path.contains(FOLDER)
            || path.endsWith("/spring.factories")
            || SPRING_IMPORTS.matcher(path).find());
  }

  void addAnnouncement(String path, String text) {
    Matcher imports = SPRING_IMPORTS.matcher(path);
    String service = imports.find() ? imports.group(1) : ClassNames.simpleName(path);
    for (String line : text.replaceAll("#.*", "").replaceAll("\\\\\\R", "").split("\\R", -1)) {
      int equals = line.indexOf('=');
      for (String provider : line.substring(equals + 1).split(",", -1)) {
        String announced = equals < 0 ? service : line.substring(0, equals);
        add(announced, provider);
        if (!path.contains(FOLDER)) {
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

  /** The classes that a file under META-INF/services names. */
  public static List<String> providersIn(String text) {
    return Lists.filter(
        Lists.map(
            asList(text.split("\\R", -1)),
            line -> line.replaceFirst("#.*", "").trim().replace('.', '/')),
        name -> !name.isEmpty());
  }
}
