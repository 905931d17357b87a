package io.github.shadeoptional.jar;

import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.trial.Reruns;
import io.github.shadeoptional.jar.trial.TestBench;
import io.github.shadeoptional.jar.trial.TestPath;
import io.github.shadeoptional.jar.trial.TestResult;
import io.github.shadeoptional.jar.trial.TestRun;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stands in for Surefire: it calls each public static method of each class whose name ends in Test.
 */
final class BenchInThisJvm implements TestBench {
  final List<TestPath> paths = new ArrayList<>();
  private final Map<String, Reruns.Standing> standings = new HashMap<>();
  private final Path scratch;

  BenchInThisJvm(Path scratch) {
    this.scratch = scratch;
  }

  @Override
  public Path newFolder() {
    try {
      return Files.createTempDirectory(scratch, "trial");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Map<String, Reruns.Standing> standings() {
    return standings;
  }

  static List<Path> entriesOf(TestPath path) {
    return Lists.concat(List.of(path.tests, path.jar), path.libraries.values());
  }

  @Override
  public TestRun run(TestPath path, Collection<String> classes) {
    paths.add(path);
    List<TestResult> results = new ArrayList<>();
    try (URLClassLoader loader = loaderOf(path);
        Archive tests = Archive.open(path.tests)) {
      for (String entry : Lists.filter(tests.entries(), each -> each.endsWith("Test.class"))) {
        String name = Words.javaName(ClassNames.ofEntry(entry));
        if (classes.isEmpty() || classes.contains(name)) {
          for (Method test :
              Lists.sorted(
                  List.of(loader.loadClass(name).getDeclaredMethods()),
                  comparing(Method::getName))) {
            results.add(resultOf(test));
          }
        }
      }
      return new TestRun(results, "");
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      return new TestRun(results, e.toString());
    }
  }

  private static URLClassLoader loaderOf(TestPath path) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entriesOf(path)) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static TestResult resultOf(Method test) throws IllegalAccessException {
    String className = test.getDeclaringClass().getName();
    try {
      test.invoke(null);
      return new TestResult(className, test.getName(), TestResult.State.PASSED, "");
    } catch (InvocationTargetException e) {
      StringWriter trace = new StringWriter();
      e.getCause().printStackTrace(new PrintWriter(trace));
      return new TestResult(className, test.getName(), TestResult.State.FAILED, trace.toString());
    }
  }
}
