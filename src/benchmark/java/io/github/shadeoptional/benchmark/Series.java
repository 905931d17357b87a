package io.github.shadeoptional.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The runs of one command. */
record Series(String name, Maven maven, List<String> arguments, List<Maven.Run> runs) {
  Series(String name, Maven maven, String... arguments) {
    this(name, maven, List.of(arguments), new ArrayList<>());
  }

  /** One run of a series. */
  interface Round {
    Maven.Run run(Series series) throws IOException;
  }

  static void interleave(int rounds, Series... all) throws IOException {
    interleave(rounds, series -> series.maven.with("--offline").run(series.arguments), all);
  }

  /**
   * Runs each once to fill the local repository, then all in turn, so that noise hits all alike.
   */
  static void interleave(int rounds, Round measured, Series... all) throws IOException {
    for (Series series : all) {
      System.err.println("Warming up: " + series.name);
      series.maven.run(series.arguments);
    }
    for (int round = 1; round <= rounds; round++) {
      System.err.println("Round " + round + " of " + rounds);
      for (Series series : all) {
        series.runs.add(measured.run(series));
      }
    }
    System.out.printf(
        "%n%-36s %8s %15s %8s%n", "median of " + rounds, "seconds", "range", "peak MB");
    for (Series series : all) {
      double[] seconds = series.sorted(Maven.Run::seconds);
      System.out.printf(
          "%-36s %8.2f %7.2f-%-7.2f %8.0f%n",
          series.name, series.seconds(), seconds[0], seconds[rounds - 1], series.megabytes());
    }
    System.out.println();
  }

  double seconds() {
    return median(Maven.Run::seconds);
  }

  double megabytes() {
    return median(Maven.Run::megabytes);
  }

  double median(ToDoubleFunction<Maven.Run> measure) {
    double[] values = sorted(measure);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  private double[] sorted(ToDoubleFunction<Maven.Run> measure) {
    return runs.stream().mapToDouble(measure).sorted().toArray();
  }
}
