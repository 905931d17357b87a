package io.github.shadeoptional.report.console;

import static java.lang.String.format;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.search.Effects;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.leak.fix.search.UnfixedLeak;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.wording.Reasons;
import io.github.shadeoptional.leak.wording.Wording;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.Summary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sums up on one screen what {@code fix} did, and what it leaves to a person. */
public final class FixConsole {
  private static final String INDENT = "    ";
  private static final int ENTRIES = 5;
  private static final int NAMED = 3;

  private final Plan plan;
  private final Console console;

  public FixConsole(Plan plan, Console console) {
    this.plan = plan;
    this.console = console;
  }

  public void printEdits(boolean dryRun, int lines) {
    if (plan.edited().isEmpty()) {
      console.info("Nothing to edit.");
    } else {
      console.info(
          format(
              "%s%s. The diff has %s: %s.",
              dryRun ? "Would make " : "Made ",
              Summary.size(plan),
              Words.count(lines, "new line"),
              FixDetails.kinds(Lists.flatMap(plan.fixes, fix -> fix.edits))));
      console.info(
          Words.count(plan.leaksEnded(), "leak") + " ended, " + plan.leaksLeft() + " left.");
    }
    if (plan.unreceived() > 0) {
      console.info(
          Words.count(plan.unreceived(), "leak reaches", "leaks reach")
              + " nobody, which is tolerated.");
    }
    Map<String, List<String>> declared = new LinkedHashMap<>();
    for (ModulePlan fix : plan.fixes) {
      fix.needs.forEach(
          (key, need) ->
              declared
                  .computeIfAbsent(key.artifactId, unused -> new ArrayList<>())
                  .add(fix.module.name() + " (" + Reasons.of(need) + ")"));
    }
    printFirst(
        declared.entrySet(),
        console::info,
        entry ->
            console.info(
                INDENT + entry.getKey() + " is declared in " + Words.firstOf(entry.getValue(), 1)));
  }

  /** Says what the edits rest on, and what they cannot rule out. */
  public void printLosses() {
    List<String> annotations =
        plan.fixes.stream()
            .flatMap(fix -> fix.effects.annotationJars.stream())
            .map(key -> key.artifactId)
            .distinct()
            .collect(toList());
    if (!annotations.isEmpty()) {
      console.info(
          "Jars of annotations ("
              + Words.firstOf(annotations, NAMED)
              + ") are declared too, because code that is compiled against them receives them"
              + " today.");
    }
    List<ModulePlan> losing =
        Stream.concat(plan.fixes.stream(), plan.unselected.stream())
            .filter(fix -> !fix.effects.noLongerReceived.isEmpty())
            .collect(toList());
    if (!losing.isEmpty()) {
      console.info(
          modules(losing.stream())
              + (losing.size() == 1 ? " no longer receives" : " no longer receive")
              + " libraries for which no use was found.");
      console.info(
          "A class name that is put together at run time, or a plugin that packages the class path,"
              + " is not seen: run your build now.");
    }
  }

  public void printSmallerDiff(String command, boolean dryRun) {
    List<ModulePlan> listed = with(fix -> fix.effects.notWritten.keySet());
    if (!listed.isEmpty()) {
      console.warn(
          format(
              "onlyOwnUses is set, so %s that a library or a jar may need %s listed and not"
                  + " written, in %s. Your build and check-jar have the last word.",
              Words.count(
                  listed.stream().mapToInt(fix -> fix.effects.notWritten.size()).sum(),
                  "declaration"),
              listed.size() == 1 && listed.get(0).effects.notWritten.size() == 1 ? "is" : "are",
              modules(listed.stream())));
    } else if (plan.declarationsForLibraries() > 0) {
      console.info(
          format(
              "Only a library or a jar may need %s of the new declarations. For a smaller diff,"
                  + " %srun %s -Dshade-optional.onlyOwnUses. Your build and check-jar then have the"
                  + " last word.",
              plan.declarationsForLibraries(), dryRun ? "" : "revert these edits and ", command));
    }
    List<ModulePlan> unbuilt = Lists.filter(plan.fixes, fix -> fix.effects.mayGenerateUnseenCode);
    if (!unbuilt.isEmpty()) {
      console.warn(
          format(
              "An annotation processor may generate code in %s, which has not been compiled."
                  + " Building first gives a better answer.",
              modules(unbuilt.stream())));
    }
  }

  public void printSecondCopies(String command, boolean dryRun) {
    printFirst(with(fix -> fix.effects.dropped.keySet()), console::info, this::printDropped);
    List<ModulePlan> keeping = with(fix -> fix.effects.kept);
    List<ModulePlan> unasked = Lists.filter(keeping, fix -> !fix.settings.dropSecondCopies);
    if (!unasked.isEmpty()) {
      console.warn(
          format(
              "Kept %s in %s. To drop the unused ones, %srun %s -Dshade-optional.dropSecondCopies",
              Words.count(
                  unasked.stream().mapToInt(fix -> fix.effects.kept.size()).sum(),
                  "second copy",
                  "second copies"),
              modules(unasked.stream()),
              dryRun ? "" : "revert these edits and ",
              command));
    }
    printFirst(
        Lists.group(Lists.filter(keeping, fix -> fix.settings.dropSecondCopies), FixConsole::kept)
            .entrySet(),
        console::info,
        same -> console.info(keep(same.getValue()) + same.getKey()));
    printFirst(with(FixConsole::inTwoVersions), console::warn, this::printTwoVersions);
  }

  private void printDropped(ModulePlan fix) {
    String size =
        Words.size(fix.effects.dropped.values().stream().mapToLong(Long::longValue).sum());
    console.info(
        format(
            "The jar of %s loses %s, about %s: %s.",
            fix.module.name(),
            Words.count(fix.effects.dropped.size(), "artifact"),
            size,
            artifacts(fix.effects.dropped.keySet().stream())));
  }

  private static String keep(List<ModulePlan> fixes) {
    return modules(fixes.stream()) + (fixes.size() == 1 ? " keeps " : " each keep ");
  }

  private static String kept(ModulePlan fix) {
    String reason = Reasons.of(fix.effects.kept.get(0), fix);
    List<Effects.SecondCopy> same =
        Lists.filter(fix.effects.kept, each -> Reasons.of(each, fix).equals(reason));
    int others = fix.effects.kept.size() - same.size();
    return format(
        "%s: %s (%s)%s.",
        Words.count(fix.effects.kept.size(), "second copy", "second copies"),
        artifacts(same.stream().map(copy -> copy.library.coordinates())),
        reason,
        others == 0 ? "" : ", and " + others + " for other reasons");
  }

  private static List<Effects.SecondCopy> inTwoVersions(ModulePlan fix) {
    return Lists.filter(fix.effects.kept, each -> !each.versions.isEmpty());
  }

  private void printTwoVersions(ModulePlan fix) {
    List<Effects.SecondCopy> doubled = inTwoVersions(fix);
    Effects.SecondCopy first = doubled.get(0);
    console.warn(
        format(
            "%s keeps two versions of %s in its jar, as before, first %s %s (%s in %s): %s.",
            fix.module.name(),
            Words.count(doubled.size(), "library", "libraries"),
            first.library.key().artifactId,
            first.versions.get(0).version,
            first.versions.get(1).version,
            first.versions.get(1).module.name(),
            Reasons.alignment(first)));
  }

  public void printLeftOver(String onWholeReactor) {
    Map<String, Map<UnfixedLeak, ModulePlan>> byCause = new LinkedHashMap<>();
    plan.fixes.forEach(
        fix ->
            fix.unfixed.forEach(
                left ->
                    byCause
                        .computeIfAbsent(Reasons.of(left.refusal), unused -> new LinkedHashMap<>())
                        .put(left, fix)));
    printFirst(byCause.values(), console::warn, same -> printLeft(same, onWholeReactor));
    printFirst(plan.unmet, console::warn, refusal -> console.warn(FixDetails.unmet(refusal)));
    printUndecided();
    printFirst(
        Lists.filter(plan.unselected, need -> !need.edits.isEmpty()),
        console::warn,
        need -> {
          console.warn(
              format(
                  "%s is not selected. To keep its jar as it is, %s would need:",
                  need.module.name(), need.module.pom.file));
          printFirst(
              need.edits,
              console::warn,
              edit -> console.warn(INDENT + FixDetails.describe(edit, need)));
        });
  }

  private void printLeft(Map<UnfixedLeak, ModulePlan> same, String onWholeReactor) {
    UnfixedLeak first = same.keySet().iterator().next();
    int leaks = same.keySet().stream().mapToInt(left -> left.finding.leaks().size()).sum();
    String names =
        Words.firstOf(Lists.mapDistinct(same.keySet(), left -> left.finding.edit.key()), 2);
    String end = first.refusal.kind() == Refusal.Kind.NOT_SELECTED ? ": " + onWholeReactor : ".";
    console.warn(
        format(
            "Left unfixed in %s, with %s:",
            modules(same.values().stream()), Words.count(leaks, "leak")));
    console.warn(
        format(
            "%s%s  %s: %s",
            INDENT, first.finding.subject.location(), names, Reasons.of(first.refusal)));
    console.warn(INDENT + "To end it, " + Reasons.wayOut(first.refusal) + end);
  }

  private void printUndecided() {
    Map<String, List<ModulePlan>> shared = new LinkedHashMap<>();
    for (ModulePlan fix : plan.fixes) {
      for (List<Judgement> same : Wording.sharedByDeclaration(fix.effects.undecided)) {
        String decision = " (shared). You have to decide: " + Wording.sharedEdit(same) + '.';
        shared
            .computeIfAbsent(Wording.stillBrings(same) + decision, unused -> new ArrayList<>())
            .add(fix);
      }
    }
    printFirst(
        shared.entrySet(),
        console::info,
        entry -> {
          Consumer<String> out =
              entry.getValue().stream().anyMatch(fix -> fix.settings.strict)
                  ? console::warn
                  : console::info;
          out.accept(modules(entry.getValue().stream()) + ": " + entry.getKey());
        });
    printFirst(
        with(FixDetails::sideJarLeaks),
        console::warn,
        fix ->
            console.warn(
                format(
                    "%s: only a side jar bundles %s, and the flag would break the main jar's users."
                        + " You have to decide: move that jar to a module of its own, or list those"
                        + " libraries in ignores.",
                    fix.module.name(), Words.firstOf(FixDetails.sideJarLeaks(fix), NAMED))));
  }

  public void adviseUnhide(Predicate<ReactorModule> bindsIt, String version) {
    List<String> lacking =
        plan.hiding.stream().filter(bindsIt.negate()).map(ReactorModule::name).collect(toList());
    if (!lacking.isEmpty()) {
      console.warn(
          format(
              "Bind the goal unhide, or mvn compile and mvn test will lack what %s%s. In the"
                  + " parent's <plugins>:",
              Words.firstOf(lacking, NAMED), lacking.size() == 1 ? " bundles" : " bundle"));
      console.warn(
          format(
              "%s<plugin><groupId>io.github.shadeoptional</groupId><artifactId>shade-optional-maven-plugin</artifactId><version>%s</version>",
              INDENT, version));
      console.warn(
          INDENT
              + "  <executions><execution><goals><goal>check</goal><goal>unhide</goal></goals></execution></executions></plugin>");
    }
  }

  private List<ModulePlan> with(Function<ModulePlan, Collection<?>> part) {
    return Lists.filter(plan.fixes, fix -> !part.apply(fix).isEmpty());
  }

  private static String modules(Stream<ModulePlan> fixes) {
    return Words.firstOf(fixes.map(fix -> fix.module.name()).distinct().collect(toList()), NAMED);
  }

  private static String artifacts(Stream<Coordinates> libraries) {
    return Words.firstOf(libraries.map(each -> each.key().artifactId).collect(toList()), NAMED);
  }

  private static <T> void printFirst(
      Collection<T> entries, Consumer<String> out, Consumer<T> print) {
    entries.stream().limit(ENTRIES).forEach(print);
    if (entries.size() > ENTRIES) {
      out.accept(INDENT + "and " + (entries.size() - ENTRIES) + " more such entries");
    }
  }
}
