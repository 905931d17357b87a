package io.github.shadeoptional.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs Maven in one project, and measures the run. */
record Maven(Path project, List<String> options) {
  /** The line before a goal, a module or the summary. Surefire's rows of dashes are shorter. */
  private static final Pattern NEXT_STEP = Pattern.compile("\\[INFO] (--- |-+< |-{72})");

  /** Peak memory is the resident set, and NaN on a system without {@code /proc}. */
  record Run(
      double seconds,
      double megabytes,
      double secondsInPlugin,
      double secondsInShade,
      double secondsInTests) {}

  /** Of two values for one option, Maven takes the first. */
  Maven with(String... first) {
    return new Maven(project, Stream.concat(Stream.of(first), options.stream()).toList());
  }

  Run run(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("mvn", "--batch-mode"));
    command.addAll(options);
    command.addAll(arguments);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true).start();
    CompletableFuture<Double> peak = CompletableFuture.supplyAsync(() -> peakMegabytes(process));
    List<String> errors = new ArrayList<>();
    long inPlugin = 0;
    long inShade = 0;
    long inTests = 0;
    try (BufferedReader log = process.inputReader()) {
      boolean pluginRuns = false;
      boolean shadeRuns = false;
      boolean testsRun = false;
      long previous = start;
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        long now = System.nanoTime();
        // The goal reduce works after a module's last goal, and then prints this line.
        inPlugin += pluginRuns || line.contains("Siblings now use") ? now - previous : 0;
        inShade += shadeRuns ? now - previous : 0;
        inTests += testsRun ? now - previous : 0;
        previous = now;
        if (NEXT_STEP.matcher(line).find()) {
          pluginRuns = line.contains("--- shade-optional");
          shadeRuns = line.contains(":shade (");
          testsRun = line.contains(":test (");
        } else if (line.contains("[ERROR]")) {
          errors.add(line);
        }
      }
    }
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + String.join("\n", errors));
    }
    return new Run(
        (System.nanoTime() - start) / 1e9,
        peak.join(),
        inPlugin / 1e9,
        inShade / 1e9,
        inTests / 1e9);
  }

  /** The mvn script replaces itself with the JVM, so the process is the one to watch. */
  private static double peakMegabytes(Process process) {
    Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
    double peak = Double.NaN;
    try {
      while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
        for (String line : Files.readAllLines(status)) {
          if (line.startsWith("VmHWM:")) {
            peak = Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
          }
        }
      }
      return peak;
    } catch (IOException | InterruptedException gone) {
      return peak;
    }
  }
}
