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
 * A chain of libraries, and a client. A run fails just if something that it uses has broken, also
 * where the JVM throws nothing. The libraries also have methods that nobody calls, and guarded
 * uses.
 */
public final class RandomProgram {
  public static final List<String> LIBRARIES = List.of("la", "lb", "lc", "ld");

  /**
   * In the form that {@link PlainWorld} takes. Each library depends on all later ones that it
   * calls.
   */
  public final List<String> graph = new ArrayList<>();

  /** The ways to use a library. Most of them share a type of ld with it. */
  private static final List<String> USES =
      List.of(
          "%s.Api.run();",
          "%s.Api.run();",
          "%s.Api.tryOptional();",
          "%s.Hooks.run(new %<s.Hooks.InBranch());",
          "%s.Hooks.run(new %<s.Hooks.InCase());",
          "%s.Hooks.run(new %<s.Hooks.InAllBranches());",
          "%s.Taker.take(new ld.Token());",
          "Class.forName(\"%s.Token\");",
          "%s.Caller.call(new %<s.Callback() { public void call(ld.Token token) { new ld.Token(); }"
              + " });",
          "%s.Caller.call(token -> new ld.Token());",
          "%s.Taker.shared.hashCode();",
          "try { %s.Taker.fail(); } catch (ld.Problem expected) { }",
          "ld.Base.use(new %s.Derived());",
          "%s.Handler.demand(new %<s.Handler() { public boolean handle(ld.Token token) { return"
              + " true; } });");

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
      addLibrary(name, body);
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
    sources.add("package ld; public class Problem extends RuntimeException {}");
    sources.add(
        "package ld; public class Base { public static void use(Base base) { base.hashCode(); } }");
    String body = callsTo("client", LIBRARIES, 0.7);
    calls.get("client").add("ld");
    declared.addAll(calls.get("client"));
    long expected = withDependencies(declared).stream().filter(providers::containsKey).count();
    String loading =
        "java.util.Set<String> found = new java.util.HashSet<>(); for (ld.Spi each :"
            + " java.util.ServiceLoader.load(ld.Spi.class, Main.class.getClassLoader())) {"
            + " found.add(each.getClass().getName().replaceAll(\"shaded.|m[0-9]+.\", \"\")); } if"
            + " (found.size() < "
            + expected
            + ") { throw new LinkageError(); }";
    sources.add(
        "package client; public class Main { public static void run() throws Exception { %s %s } public static void main(String[] a) throws Exception { run(); } }"
            .formatted(body, random.nextBoolean() ? loading : ""));
    code = new Compiled(scratch, sources.toArray(String[]::new));
    providers.forEach(
        (name, provider) -> code.put(name, "META-INF/services/ld.Spi", provider + "\n"));
  }

  private void addLibrary(String name, String body) {
    sources.add(
"""
package %s; public class Api {
  public static void run() throws Exception { new Token(); Helper.help(); %s }
  public static void tryOptional() { try { new Extra(); } catch (LinkageError absent) { } }
  public static void neverCalled() { new Spare(); new Unused(); }
} class Extra {}\
"""
            .formatted(name, body));
    sources.add("package %s; public class Derived extends ld.Base {}".formatted(name));
    sources.add(
"""
package %s; public class Handler {
  public boolean handle(ld.Token token) { return false; }
  public static void demand(Handler handler) { if (!handler.handle(null)) { throw new LinkageError(); } }
}\
"""
            .formatted(name));
    sources.add(
        "package %s; public class Helper { public static void help() { Inner.work(); } }"
            .formatted(name));
    sources.add("package %s; class Inner { static void work() {} }".formatted(name));
    sources.add("package %s; public class Token {}".formatted(name));
    sources.add(
        """
        package %s; public abstract class Hooks {
          abstract void work(int mode);
          public static void run(Hooks hook) { hook.work(0); }
          public static class InBranch extends Hooks { void work(int mode) { if (mode > 0) { Rare.touch(); } } }
          public static class InCase extends Hooks { void work(int mode) { switch (mode) { case 1: Rare.touch(); break; default: } } }
          public static class InAllBranches extends Hooks {
            void work(int mode) { switch (mode) { case 1: Rare.touch(); return; case 2: throw new Error(); default: Rare.touch(); } }
          }
        }
        class Rare { static void touch() {} }\
        """
            .formatted(name));
    sources.add(
        "package %s; public class Unused { void idle() { Helper.help(); new Spare(); } } class Spare {}"
            .formatted(name));
    sources.add(
"""
package %s; public class Taker {
  public static ld.Token shared = new ld.Token();
  public static void take(ld.Token token) { new ld.Token(); }
  public static void fail() { throw new ld.Problem(); }
}\
"""
            .formatted(name));
    sources.add(
        "package %s; public interface Callback { void call(ld.Token token); }".formatted(name));
    sources.add(
        "package %s; public class Caller { public static void call(Callback back) { back.call(new ld.Token()); } }"
            .formatted(name));
  }

  private String callsTo(String user, List<String> candidates, double chance) {
    StringBuilder body = new StringBuilder();
    Set<String> called = calls.computeIfAbsent(user, unused -> new TreeSet<>());
    for (String library : Lists.filter(candidates, unused -> random.nextDouble() < chance)) {
      called.add(library);
      body.append(USES.get(random.nextInt(USES.size())).formatted(library));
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
