package io.github.shadeoptional.inspection;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Collects the faults of one jar, and sums them up by cause. */
final class FaultCollector {
  private static final int MOST_PATTERNS = 3;

  /** One thing that is wrong. */
  @AutoValue
  abstract static class Fault {
    abstract boolean isError();

    abstract String entry();

    /** Its name before any relocation, which is what a filter sees. */
    abstract String oldEntry();

    abstract String example();

    abstract List<String> chain();
  }

  private final Predicate<String> ignored;
  private final Map<FaultCause, List<Fault>> byCause = new LinkedHashMap<>();

  FaultCollector(Predicate<String> ignored) {
    this.ignored = ignored;
  }

  /**
   * A pattern that matches any of the {@code entries} accepts the fault. The first is the one to
   * name, and a second is the class under its old name.
   */
  void add(
      FaultCause cause, boolean isError, List<String> entries, String example, List<String> chain) {
    if (entries.stream().noneMatch(ignored)) {
      byCause
          .computeIfAbsent(cause, unused -> new ArrayList<>())
          .add(
              new AutoValue_FaultCollector_Fault(
                  isError,
                  entries.get(0),
                  entries.get(Math.min(1, entries.size() - 1)),
                  example,
                  chain));
    }
  }

  void add(FaultCause cause, boolean isError, String entry, String example) {
    add(cause, isError, singletonList(entry), example, emptyList());
  }

  List<JarFinding> findings(Function<FaultCause, Location> locations) {
    return Lists.sorted(
        Lists.map(
            byCause.entrySet(),
            each -> finding(each.getKey(), each.getValue(), locations.apply(each.getKey()))),
        comparing((JarFinding each) -> !each.isError())
            .thenComparing(JarFinding::kind)
            .thenComparing(JarFinding::message));
  }

  private static JarFinding finding(FaultCause cause, List<Fault> faults, Location location) {
    Fault first =
        Collections.min(
            faults,
            comparing((Fault each) -> !each.isError())
                .thenComparingInt(each -> each.chain().size())
                .thenComparing(Fault::example));
    Set<String> entries = new TreeSet<>(Lists.map(faults, Fault::entry));
    ClassPathEntry part = cause.part();
    return JarFinding.builder()
        .kind(cause.kind())
        .isError(first.isError())
        .library(part == null || part.library == null ? "" : part.library.toString())
        .location(location)
        .message(
            format(
                "%s: %s%s.",
                cause.what(),
                first.example(),
                entries.size() == 1 ? "" : " (and " + (entries.size() - 1) + " more)"))
        .chain(Lists.map(first.chain(), Words::javaName))
        .remedy(cause.remedy())
        .xml(
            cause.xml().equals(Remedies.THE_ENTRIES)
                ? Remedies.includes(patternsFor(new TreeSet<>(Lists.map(faults, Fault::oldEntry))))
                : cause.xml())
        .patterns(patternsFor(entries))
        .isDangling(cause.isDangling())
        .build();
  }

  /** The entries themselves if they are few, and otherwise the deepest folders that are. */
  static List<String> patternsFor(Set<String> entries) {
    Set<String> patterns = entries;
    for (int depth = entries.stream().mapToInt(each -> each.split("/", -1).length).max().orElse(0);
        patterns.size() > MOST_PATTERNS && depth > 0;
        depth--) {
      String beyond = "^((?:[^/]*/){" + depth + "}).*";
      patterns = new TreeSet<>(Lists.map(entries, each -> each.replaceFirst(beyond, "$1**")));
    }
    return new ArrayList<>(patterns);
  }
}
