package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.Lists;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A chain of libraries, and a client. A run executes every reference in every class that it can
 * reach, so it fails just if one of them has broken.
 */
public final class RandomProgram {
  public static final List<String> LIBRARIES = List.of("la", "lb", "lc", "ld");

  /**
   * In the form that {@link PlainWorld} takes. Each library depends on all later ones that it
   * calls.
   */
  public final List<String> graph = new ArrayList<>();

  public final List<String> declared = new ArrayList<>();
  public final Compiled code;
  private final Map<String, Set<String>> calls = new TreeMap<>();
  private final List<String> sources = new ArrayList<>();
  private final Random random;

  public RandomProgram(Path scratch, Random random) throws IOException {
    this.random = random;
    Map<String, String> providers = new TreeMap<>();
    for (int i = LIBRARIES.size() - 1; i >= 0; i--) {
      String name = LIBRARIES.get(i);
      String body = callsTo(name, LIBRARIES.subList(i + 1, LIBRARIES.size()), 0.5);
      sources.add(
          "package %s; public class Api { public static void run() throws Exception { new Token(); Helper.help(); %s } }"
              .formatted(name, body));
      sources.add(
          "package %s; public class Helper { public static void help() { Inner.work(); } }"
              .formatted(name));
      sources.add("package %s; class Inner { static void work() {} }".formatted(name));
      sources.add("package %s; public class Token {}".formatted(name));
      sources.add(
          "package %s; public class Unused { void idle() { Helper.help(); new Spare(); } } class Spare {}"
              .formatted(name));
      sources.add(
          "package %s; public class Taker { public static void take(ld.Token token) { new ld.Token(); } }"
              .formatted(name));
      sources.add(
          "package %s; public interface Callback { void call(ld.Token token); }".formatted(name));
      sources.add(
          "package %s; public class Caller { public static void call(Callback back) { back.call(new ld.Token()); } }"
              .formatted(name));
      if (random.nextBoolean()) {
        sources.add("package %s; public class Provider implements ld.Spi {}".formatted(name));
        providers.put(name, name + ".Provider");
      }
      if (!name.equals("ld")) {
        calls.get(name).add("ld");
        graph.add(name + " -> " + String.join(", ", calls.get(name)));
      }
    }
    sources.add("package ld; public interface Spi {}");
    String body = callsTo("client", LIBRARIES, 0.7);
    calls.get("client").add("ld");
    declared.addAll(calls.get("client"));
    long expected = withDependencies(declared).stream().filter(providers::containsKey).count();
    String loading =
        "java.util.Set<String> found = new java.util.HashSet<>(); for (ld.Spi each : java.util.ServiceLoader.load(ld.Spi.class, Main.class.getClassLoader())) { found.add(each.getClass().getName().replace(\"shaded.\", \"\")); } if (found.size() < "
            + expected
            + ") { throw new LinkageError(); }";
    sources.add(
        "package client; public class Main { public static void run() throws Exception { %s %s } }"
            .formatted(body, random.nextBoolean() ? loading : ""));
    code = new Compiled(scratch, sources.toArray(String[]::new));
    providers.forEach(
        (name, provider) -> code.put(name, "META-INF/services/ld.Spi", provider + "\n"));
  }

  private String callsTo(String user, List<String> candidates, double chance) {
    StringBuilder body = new StringBuilder();
    Set<String> called = calls.computeIfAbsent(user, unused -> new TreeSet<>());
    for (String library : Lists.filter(candidates, unused -> random.nextDouble() < chance)) {
      called.add(library);
      body.append(
          List.of(
                  "%s.Api.run();",
                  "%s.Api.run();",
                  "%s.Taker.take(new ld.Token());",
                  "Class.forName(\"%s.Token\");",
                  "%s.Caller.call(new %<s.Callback() { public void call(ld.Token token) { new ld.Token(); } });")
              .get(random.nextInt(5))
              .formatted(library));
    }
    return body.toString();
  }

  public Set<String> withDependencies(Collection<String> libraries) {
    Set<String> all = new TreeSet<>(libraries);
    libraries.forEach(each -> all.addAll(withDependencies(calls.get(each))));
    return all;
  }

  /** Whether the client runs on this class path. */
  public static boolean runs(List<Path> classPath) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path jar : classPath) {
      urls.add(jar.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      loader.loadClass("client.Main").getMethod("run").invoke(null);
      return true;
    } catch (InvocationTargetException | LinkageError broken) {
      return false;
    }
  }
}
