package io.github.shadeoptional.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.fix.ModuleFix;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Words;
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
public final class FixText {
  private static final String INDENT = "    ";
  private static final int ENTRIES = 5;
  private static final int NAMED = 3;

  private final FixPlan plan;
  private final Console console;

  public FixText(FixPlan plan, Console console) {
    this.plan = plan;
    this.console = console;
  }

  public void printEdits(boolean dryRun, int lines) {
    if (plan.edited().isEmpty()) {
      console.info("Nothing to edit.");
    } else {
      console.info(
          (dryRun ? "Would make " : "Made ")
              + size(plan)
              + ". "
              + Words.count(lines, "line: ", "lines: ")
              + FixDetails.kinds(
                  plan.fixes.stream().flatMap(fix -> fix.edits.stream()).collect(toList()))
              + '.');
      console.info(
          Words.count(plan.leaksEnded(), "leak", "leaks")
              + " ended, "
              + plan.leaksLeft()
              + " left.");
    }
    if (plan.unreceived() > 0) {
      console.info(
          Words.count(plan.unreceived(), "leak reaches", "leaks reach")
              + " nobody, and onlyReceived is set.");
    }
    Map<String, List<String>> declared = new LinkedHashMap<>();
    for (ModuleFix fix : plan.fixes) {
      fix.reasons.forEach(
          (key, reason) ->
              declared
                  .computeIfAbsent(key.artifactId, unused -> new ArrayList<>())
                  .add(fix.module.name() + " (" + reason + ")"));
    }
    printFirst(
        declared.entrySet(),
        console::info,
        entry ->
            console.info(
                INDENT + entry.getKey() + " is declared in " + Words.firstOf(entry.getValue(), 1)));
  }

  static String size(FixPlan plan) {
    return Words.count(plan.edits(), "edit", "edits")
        + " in "
        + Words.count(plan.edited().size(), "POM", "POMs");
  }

  public void printSecondCopies(String command, boolean dryRun) {
    printFirst(
        with(fix -> fix.dropped.keySet()),
        console::info,
        fix ->
            console.info(
                "The jar of "
                    + fix.module.name()
                    + " loses "
                    + Words.count(fix.dropped.size(), "artifact", "artifacts")
                    + ", "
                    + FixDetails.megabytes(
                        fix.dropped.values().stream().mapToLong(Long::longValue).sum())
                    + ": "
                    + artifacts(fix.dropped.keySet().stream())
                    + '.'));
    List<ModuleFix> keeping = with(fix -> fix.kept);
    List<ModuleFix> unasked =
        keeping.stream().filter(fix -> !fix.settings.dropSecondCopies).collect(toList());
    if (!unasked.isEmpty()) {
      console.warn(
          "Kept "
              + Words.count(
                  unasked.stream().mapToInt(fix -> fix.kept.size()).sum(),
                  "second copy",
                  "second copies")
              + " in "
              + modules(unasked.stream())
              + ". To drop the unused ones, "
              + (dryRun ? "" : "revert these edits and ")
              + "run "
              + command
              + " -Dshade-optional.dropSecondCopies");
    }
    printFirst(keeping, console::info, this::printKept);
  }

  private void printKept(ModuleFix fix) {
    if (fix.settings.dropSecondCopies) {
      Map<String, List<ModuleFix.SecondCopy>> byReason =
          fix.kept.stream().collect(groupingBy(each -> each.reason, LinkedHashMap::new, toList()));
      console.info(
          fix.module.name()
              + " keeps "
              + Words.count(fix.kept.size(), "second copy: ", "second copies: ")
              + Words.firstOf(
                  byReason.entrySet().stream()
                      .map(
                          each ->
                              artifacts(each.getValue().stream().map(copy -> copy.library))
                                  + " ("
                                  + each.getKey()
                                  + ")")
                      .collect(toList()),
                  1)
              + '.');
    }
    List<ModuleFix.SecondCopy> doubled =
        fix.kept.stream().filter(each -> each.cure != null).collect(toList());
    if (!doubled.isEmpty()) {
      ModuleFix.SecondCopy first = doubled.get(0);
      console.warn(
          fix.module.name()
              + " keeps two versions of "
              + Words.count(doubled.size(), "library", "libraries")
              + " in its jar, as before, first "
              + first.library.key.artifactId
              + ' '
              + first.library.version
              + " ("
              + first.firstCopy
              + "): "
              + first.cure
              + '.');
    }
  }

  public void printLeftOver(String onWholeReactor) {
    plan.unresolved.forEach(result -> ModuleText.printProblems(result, console::error));
    Map<String, Map<ModuleFix.Left, ModuleFix>> byCause = new LinkedHashMap<>();
    plan.fixes.forEach(
        fix ->
            fix.left.forEach(
                left ->
                    byCause
                        .computeIfAbsent(left.refusal.reason, unused -> new LinkedHashMap<>())
                        .put(left, fix)));
    printFirst(
        byCause.values(),
        console::warn,
        same -> {
          ModuleFix.Left first = same.keySet().iterator().next();
          console.warn(
              "Left unfixed in "
                  + modules(same.values().stream())
                  + ", with "
                  + Words.count(
                      same.keySet().stream().mapToInt(left -> left.finding.leaks().size()).sum(),
                      "leak:",
                      "leaks:"));
          console.warn(
              INDENT
                  + first.finding.subject.location()
                  + "  "
                  + Words.firstOf(
                      same.keySet().stream()
                          .map(left -> left.finding.subject.key())
                          .distinct()
                          .collect(toList()),
                      2)
                  + ": "
                  + first.refusal.reason);
          console.warn(
              INDENT
                  + "To end it, "
                  + first.refusal.step
                  + (first.refusal.step.endsWith("whole reactor") ? ": " + onWholeReactor : "."));
        });
    printUndecided();
    printFirst(
        plan.needs.stream().filter(need -> !need.edits.isEmpty()).collect(toList()),
        console::warn,
        need -> {
          console.warn(
              need.module.name()
                  + " is not selected. To keep its jar as it is, "
                  + need.module.pom.file
                  + " would need:");
          printFirst(
              need.edits,
              console::warn,
              edit -> console.warn(INDENT + FixDetails.declaration(edit)));
        });
  }

  private void printUndecided() {
    Map<String, List<ModuleFix>> shared = new LinkedHashMap<>();
    for (ModuleFix fix : plan.fixes) {
      Advice.sharedByDeclaration(fix.undecided)
          .forEach(
              same ->
                  shared
                      .computeIfAbsent(
                          Advice.stillBrings(same)
                              + " (shared). A person has to decide: "
                              + Advice.sharedEdit(same)
                              + '.',
                          unused -> new ArrayList<>())
                      .add(fix));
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
                fix.module.name()
                    + ": only a side jar bundles "
                    + Words.firstOf(FixDetails.sideJarLeaks(fix), NAMED)
                    + ", and the flag would break the main jar's users. A person has to decide: move that jar to a module of its own, or add to ignores."));
  }

  public void adviseUnhide(Predicate<ReactorModule> bindsIt, String version) {
    List<String> lacking =
        plan.hiding.stream().filter(bindsIt.negate()).map(ReactorModule::name).collect(toList());
    if (!lacking.isEmpty()) {
      console.warn(
          "Bind the goal unhide, or mvn compile and mvn test will lack what "
              + Words.firstOf(lacking, NAMED)
              + (lacking.size() == 1 ? " bundles" : " bundle")
              + ". In the parent's <plugins>:");
      console.warn(
          INDENT
              + "<plugin><groupId>io.github.shadeoptional</groupId><artifactId>shade-optional-maven-plugin</artifactId><version>"
              + version
              + "</version>");
      console.warn(
          INDENT
              + "  <executions><execution><goals><goal>check</goal><goal>unhide</goal></goals></execution></executions></plugin>");
    }
  }

  private List<ModuleFix> with(Function<ModuleFix, Collection<?>> part) {
    return plan.fixes.stream().filter(fix -> !part.apply(fix).isEmpty()).collect(toList());
  }

  private static String modules(Stream<ModuleFix> fixes) {
    return Words.firstOf(fixes.map(fix -> fix.module.name()).distinct().collect(toList()), NAMED);
  }

  private static String artifacts(Stream<Coordinates> libraries) {
    return Words.firstOf(libraries.map(each -> each.key.artifactId).collect(toList()), NAMED);
  }

  private static <T> void printFirst(
      Collection<T> entries, Consumer<String> out, Consumer<T> print) {
    entries.stream().limit(ENTRIES).forEach(print);
    if (entries.size() > ENTRIES) {
      out.accept(INDENT + "and " + (entries.size() - ENTRIES) + " more such entries");
    }
  }
}
