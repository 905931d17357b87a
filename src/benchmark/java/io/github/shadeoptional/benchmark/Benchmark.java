package io.github.shadeoptional.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares the plugin's goals with Maven's own work. Started by {@code bin/benchmark}. */
public final class Benchmark {
  private static final String USAGE =
      "Usage: bin/benchmark [--cold | --jar | --limits | --scaling | --share | --reduce | --try]"
          + " [project directory] [Maven options]";
  private static final String PLUGIN = System.getProperty("plugin");
  private static final int ROUNDS = Math.max(1, Integer.getInteger("rounds", 5));
  private static final String TOLERATE_LEAKS = "-Dshade-optional.failOnLeak=false";

  private static final String TOLERATE_FAULTS = "-Dshade-optional.failOnFault=false";

  private Benchmark() {}

  public static void main(String[] arguments) {
    Deque<String> rest = new ArrayDeque<>(Arrays.asList(arguments));
    boolean scaling = rest.remove("--scaling");
    boolean share = rest.remove("--share");
    boolean reduce = rest.remove("--reduce");
    boolean trial = rest.remove("--try");
    boolean jar = rest.remove("--jar");
    boolean limits = rest.remove("--limits");
    boolean cold = rest.remove("--cold");
    Path given = rest.isEmpty() || rest.peek().startsWith("-") ? null : Path.of(rest.pop());
    List<String> options = List.copyOf(rest);
    Path scratch = Path.of(System.getProperty("scratch"));
    try {
      if (given != null && !Files.isRegularFile(given.resolve("pom.xml"))) {
        throw new IOException(given + " has no pom.xml. " + USAGE);
      }
      if (given == null ? share || reduce || trial : scaling) {
        throw new IOException(
            "--share, --reduce and --try need a project, and --scaling takes none. " + USAGE);
      }
      if (jar) {
        jars(scratch, options);
      } else if (limits) {
        limits(scratch, options);
      } else if (scaling) {
        scaling(
            new Maven(GeneratedReactor.write(scratch.resolve("small"), 100), options),
            new Maven(GeneratedReactor.write(scratch.resolve("large"), 1000), options));
      } else if (cold) {
        cold(
            new Maven(
                given != null
                    ? copy(given, scratch.resolve("copy"))
                    : GeneratedReactor.write(scratch.resolve("new"), 100),
                options),
            scratch);
      } else if (reduce) {
        reduce(new Maven(copy(given, scratch.resolve("copy")), options));
      } else if (trial) {
        trial(new Maven(copy(given, scratch.resolve("copy")), options));
      } else if (share) {
        share(new Maven(copy(given, scratch.resolve("copy")), options));
      } else {
        Path project = given != null ? given : GeneratedReactor.write(scratch.resolve("new"), 100);
        goals(
            new Maven(copy(project, scratch.resolve("copy")), options),
            new Maven(copy(project, scratch.resolve("fixed")), options));
      }
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void goals(Maven project, Maven fixed) throws IOException {
    System.err.println("Fixing a copy");
    fixed.run(List.of(PLUGIN + ":fix"));
    Series tree = tree("dependency:tree", project);
    Series check = check("check", project);
    Series notice = new Series("check-notice", project, PLUGIN + ":check-notice", TOLERATE_FAULTS);
    Series report = new Series("report", project, PLUGIN + ":report", TOLERATE_LEAKS);
    Series fix = fix("fix", project);
    Series treeAfter = tree("dependency:tree after fix", fixed);
    Series checkAfter = check("check after fix", fixed);
    Series.interleave(
        ROUNDS,
        load("loading the reactor", project),
        tree,
        check,
        notice,
        report,
        fix,
        treeAfter,
        checkAfter);
    ratio("check / tree, time", check.seconds() / tree.seconds());
    ratio("check / tree, memory", check.megabytes() / tree.megabytes());
    ratio("check / tree after fix, time", checkAfter.seconds() / treeAfter.seconds());
    ratio("check / tree after fix, memory", checkAfter.megabytes() / treeAfter.megabytes());
    ratio("check-notice / check, time", notice.seconds() / check.seconds());
    ratio("report / tree, time", report.seconds() / tree.seconds());
    ratio("fix / tree, time", fix.seconds() / tree.seconds());
  }

  /** Each run starts with an empty local repository, so it fetches the plugins too. */
  private static void cold(Maven project, Path scratch) throws IOException {
    Series tree = tree("dependency:tree", project);
    Series check = check("check", project);
    Map<String, Integer> requests = new TreeMap<>();
    try (DelayingRepository remote =
        new DelayingRepository(Path.of(System.getProperty("repository")))) {
      Path settings = Files.writeString(scratch.resolve("settings.xml"), remote.settings());
      Series.interleave(
          ROUNDS,
          series -> {
            remote.requests.set(0);
            Maven.Run run =
                project
                    .with(
                        "-ntp",
                        "-s",
                        settings.toString(),
                        "-Dmaven.repo.local=" + Files.createTempDirectory(scratch, "repository"))
                    .run(series.arguments());
            requests.merge(series.name(), remote.requests.get(), Math::max);
            return run;
          },
          tree,
          check);
    }
    requests.forEach((name, count) -> ratio("requests of " + name, count));
    ratio(
        "check / tree, " + DelayingRepository.DELAY_MILLIS + " ms a request",
        check.seconds() / tree.seconds());
  }

  private static void scaling(Maven small, Maven large) throws IOException {
    List<Series> few = allGoals(", 100 modules", small);
    List<Series> many = allGoals(", 1,000 modules", large);
    Series.interleave(ROUNDS, Stream.concat(few.stream(), many.stream()).toArray(Series[]::new));
    for (int i = 0; i < few.size(); i++) {
      String name = few.get(i).name().replace(", 100 modules", ", 1,000 / 100, ");
      ratio(name + "time", many.get(i).seconds() / few.get(i).seconds());
      ratio(name + "memory", many.get(i).megabytes() / few.get(i).megabytes());
    }
  }

  private static List<Series> allGoals(String size, Maven maven) {
    return List.of(
        load("loading" + size, maven),
        check("check" + size, maven),
        new Series("report" + size, maven, PLUGIN + ":report"),
        fix("fix" + size, maven));
  }

  private static Series fix(String name, Maven maven) {
    return new Series(name, maven, PLUGIN + ":fix", "-Dshade-optional.dryRun");
  }

  /**
   * For a project that binds the goals. They are timed inside each run, because two builds differ
   * by as much as they take.
   */
  private static void share(Maven project) throws IOException {
    Series build =
        new Series("clean verify", project, "clean", "verify", TOLERATE_LEAKS, TOLERATE_FAULTS);
    Series.interleave(ROUNDS, build);
    ratio("seconds in the plugin", build.median(Maven.Run::secondsInPlugin));
    ratio(
        "what it adds, in percent",
        build.median(run -> 100 * run.secondsInPlugin() / (run.seconds() - run.secondsInPlugin())));
  }

  private static void trial(Maven project) throws IOException {
    Series build =
        new Series("clean package with try-jar", project, "clean", "package", PLUGIN + ":try-jar");
    Series.interleave(ROUNDS, build);
    ratio("seconds in the tests", build.median(Maven.Run::secondsInTests));
    ratio("seconds in try-jar", build.median(Maven.Run::secondsInPlugin));
    ratio("try-jar / tests", build.median(run -> run.secondsInPlugin() / run.secondsInTests()));
  }

  /**
   * Shade and check-jar are timed in the same build, on a large jar and on one ten times its size.
   */
  private static void jars(Path scratch, List<String> options) throws IOException {
    List<Series> sizes = new ArrayList<>();
    for (GeneratedJar jar : GeneratedJar.values()) {
      sizes.add(
          new Series(
              jar.name(),
              new Maven(jar.write(scratch.resolve(jar.name())), options),
              "clean",
              "package",
              PLUGIN + ":check-jar",
              TOLERATE_FAULTS));
    }
    Series.interleave(ROUNDS, sizes.toArray(Series[]::new));
    for (Series size : sizes) {
      double megabytes = Files.size(size.maven().project().resolve("target/fat-1.jar")) / 1e6;
      ratio(size.name() + ", MB", megabytes);
      ratio("seconds in shade", size.median(Maven.Run::secondsInShade));
      ratio("seconds in check-jar", size.median(Maven.Run::secondsInPlugin));
      ratio("check-jar / shade", size.median(run -> run.secondsInPlugin() / run.secondsInShade()));
      ratio(
          "ms of check-jar for each MB",
          1000 * size.median(Maven.Run::secondsInPlugin) / megabytes);
    }
  }

  /**
   * Each shape in two sizes, checked with a heap of 512 MB. Linear growth gives a ratio below four.
   */
  private static void limits(Path scratch, List<String> options) throws IOException {
    Path repository = Path.of(System.getProperty("repository"));
    try {
      for (ExtremeLibrary shape : ExtremeLibrary.values()) {
        List<Series> sizes = new ArrayList<>();
        for (int classes : List.of(shape.mostClasses / 4, shape.mostClasses)) {
          Maven maven =
              new Maven(
                  shape.write(classes, repository, scratch.resolve(shape + "-" + classes)),
                  options);
          maven.run(List.of("package"));
          Files.writeString(
              Files.createDirectories(maven.project().resolve(".mvn")).resolve("jvm.config"),
              "-Xmx512m");
          sizes.add(
              new Series(
                  shape + ", " + classes + " classes",
                  maven,
                  PLUGIN + ":check-jar",
                  TOLERATE_FAULTS));
        }
        Series.interleave(ROUNDS, sizes.toArray(Series[]::new));
        ratio(
            "four times the classes, time",
            sizes.get(1).median(Maven.Run::secondsInPlugin)
                / sizes.get(0).median(Maven.Run::secondsInPlugin));
      }
    } finally {
      try (Stream<Path> written = Files.walk(repository.resolve(ExtremeLibrary.GROUP))) {
        written.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void reduce(Maven project) throws IOException {
    Series plain = new Series("clean package", project, "clean", "package", "-DskipTests");
    Series reduced =
        new Series(
            "clean package with reduce",
            project,
            PLUGIN + ":reduce",
            "clean",
            "package",
            "-DskipTests");
    Series.interleave(ROUNDS, plain, reduced);
    ratio("with / without, time", reduced.seconds() / plain.seconds());
    ratio("seconds in reduce", reduced.median(Maven.Run::secondsInPlugin));
    ratio(
        "its share, in percent",
        reduced.median(run -> 100 * run.secondsInPlugin() / run.seconds()));
  }

  private static Series load(String name, Maven maven) {
    return new Series(
        name,
        maven,
        "org.apache.maven.plugins:maven-clean-plugin:3.5.0:clean",
        "-Dmaven.clean.skip");
  }

  private static Series tree(String name, Maven maven) {
    return new Series(name, maven, "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:tree");
  }

  private static Series check(String name, Maven maven) {
    return new Series(name, maven, PLUGIN + ":check", TOLERATE_LEAKS);
  }

  private static void ratio(String name, double value) {
    System.out.printf("%-36s %8.2f%n", name, value);
  }

  /** All runs are on copies, because fix edits and clean deletes. */
  private static Path copy(Path project, Path target) throws IOException {
    Path source = project.toRealPath();
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(each -> !each.startsWith(source.resolve(".git"))).toList()) {
        Files.copy(file, target.resolve(source.relativize(file)), LinkOption.NOFOLLOW_LINKS);
      }
    }
    return target;
  }
}
