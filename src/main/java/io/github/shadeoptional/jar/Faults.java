package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects the faults of one jar, and sums them up by cause. */
final class Faults {
  private static final int NAMED = 2;
  private static final int LISTED = 4;

  /** The one that stands for its cause comes first. */
  private static final Comparator<Fault> BEST_EXAMPLE =
      comparing((Fault each) -> !each.isError)
          .thenComparing(each -> each.reached.grade, Comparator.reverseOrder())
          .thenComparingInt(each -> each.reached.chain.length)
          .thenComparing(each -> each.example);

  private final OpenJar jar;

  private final Map<String, Cause> causes = new LinkedHashMap<>();
  private final Map<String, List<Fault>> byCause = new HashMap<>();

  /** The causes of which ignoreEntries has accepted a fault, and the patterns that have done so. */
  final Set<String> ignored = new HashSet<>();

  final Set<String> usedIgnores = new TreeSet<>();

  /** If it is set, this has led to each error, whatever shows at first sight. */
  @Nullable Cause behindAll;

  Faults(OpenJar jar) {
    this.jar = jar;
  }

  /** False if ignoreEntries accepts the fault. */
  boolean add(Cause seen, Fault fault) {
    Cause cause = fault.isError && behindAll != null ? behindAll : seen;
    List<EntryPattern> accepting =
        Lists.filter(
            jar.settings.ignoredEntries(),
            pattern -> fault.entries().stream().anyMatch(pattern::matches));
    if (!accepting.isEmpty()) {
      ignored.add(cause.key());
      accepting.forEach(pattern -> usedIgnores.add(pattern.text));
      return false;
    }
    causes.putIfAbsent(cause.key(), cause);
    byCause.computeIfAbsent(cause.key(), unused -> new ArrayList<>()).add(fault);
    return true;
  }

  /** Errors first, and among them the one of which the jar dies before any of its code runs. */
  List<Finding> findings() {
    List<Finding> findings =
        Lists.map(
            causes.values(), cause -> finding(cause, requireNonNull(byCause.get(cause.key()))));
    return Lists.sorted(
        findings,
        comparing((Finding each) -> !each.isError())
            .thenComparing(each -> each.kind() != FindingKind.STALE_SIGNATURE)
            .thenComparing(Finding::kind)
            .thenComparing(Finding::message));
  }

  private Finding finding(Cause cause, List<Fault> unsorted) {
    List<Fault> faults = cause.listsExamples ? unsorted : Lists.sorted(unsorted, BEST_EXAMPLE);
    Fault first = faults.get(0);
    // An error speaks of what breaks. What shares its cause and is not needed comes up once that is
    // mended.
    List<Fault> shown = Lists.filter(faults, each -> each.isError == first.isError);
    List<ClassPathEntry> sources =
        Lists.filter(Lists.mapDistinct(shown, each -> each.source), Objects::nonNull);
    int more = Lists.mapToSet(shown, Fault::name).size() - 1;
    List<ClassPathEntry> users =
        Lists.filter(
            Lists.mapDistinct(shown, each -> each.need == null ? null : each.need.userSource()),
            Objects::nonNull);
    String what =
        cause
            .what
            .replace("%s", namesOf(sources))
            .replace("%u", namesOf(users))
            .replace("%is", sources.size() > 1 ? "are" : "is");
    String examples =
        cause.listsExamples
            ? Words.firstOf(Lists.mapDistinct(shown, each -> each.example), LISTED)
            : first.example + (more == 0 ? "" : " (and " + more + " more)");
    String message =
        format("%s: %s.", what, examples)
            + otherProviders(Lists.filter(faults, each -> each.isError != first.isError));
    return Finding.of(cause.kind, cause.subject, cause.location, message)
        .isError(first.isError)
        .doubt(first.facts.doubt())
        .jar(jar.built.label(jar.build.module.coordinates.version()))
        .chain(Lists.map(first.reached.chain.classes(), Words::javaName))
        .libraries(
            Lists.map(
                Lists.filter(sources, each -> each.library != null),
                each -> String.valueOf(each.library)))
        .names(new ArrayList<>(new TreeSet<>(Lists.map(shown, Fault::name))))
        .details(new ArrayList<>(new TreeSet<>(Lists.map(shown, Fault::detail))))
        .patterns(new AcceptingPatterns(jar).of(shown))
        .isDangling(faults.stream().anyMatch(Fault::isDangling))
        .remedy(cause.remedy.apply(faults))
        .build()
        .in(jar.build.module.coordinates.key());
  }

  private static String namesOf(List<ClassPathEntry> libraries) {
    return libraries.isEmpty()
        ? "the JDK"
        : Words.firstOf(Lists.mapDistinct(libraries, ClassPathEntry::name), NAMED);
  }

  /**
   * Each provider is a feature of its own, such as a JDBC driver, so those that may be asked for
   * are named too.
   */
  private static String otherProviders(List<Fault> lesser) {
    List<Unmet> providers =
        Lists.filter(
            Lists.map(lesser, each -> each.need),
            need ->
                need != null
                    && need.kind() == Unmet.Kind.LOST_PROVIDER
                    && need.reached().isAtAll());
    providers.sort(comparing(need -> !need.entry().startsWith(FileKinds.SERVICES + "java.")));
    return providers.isEmpty()
        ? ""
        : " Also lost, and perhaps asked for: "
            + Words.firstOf(
                Lists.mapDistinct(providers, need -> Words.javaName(need.oldClass())), NAMED + 1)
            + '.';
  }
}
