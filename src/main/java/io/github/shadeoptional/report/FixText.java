package io.github.shadeoptional.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.fix.FixPlan;
import io.github.shadeoptional.fix.ModuleFix;
import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Verdict;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Prints what {@code fix} did, and what it leaves to a person. */
public final class FixText {
  private static final String INDENT = "    ";
  private static final int WIDTH = 110;

  private FixText() {}

  public static void print(FixPlan plan, boolean dryRun, Console console) {
    List<ModuleFix> edited =
        plan.fixes.stream().filter(fix -> !fix.edits.isEmpty()).collect(toList());
    edited.forEach(fix -> console.info(fix.module.pom.file + ": " + summary(fix.edits)));
    console.info(
        edited.isEmpty()
            ? "Nothing to edit."
            : (dryRun ? "Would make " : "Made ")
                + Words.count(
                    edited.stream().mapToLong(fix -> fix.edits.size()).sum(), "edit", "edits")
                + " in "
                + Words.count(edited.size(), "POM.", "POMs."));
    plan.unresolved.forEach(result -> ModuleText.printProblems(result, console::error));
    plan.fixes.forEach(fix -> printLeftOver(fix, console));
    plan.needs.stream()
        .filter(need -> !need.edits.isEmpty())
        .forEach(need -> printNeeds(need, console));
    plan.harms.forEach(
        (module, harm) ->
            console.warn(module + " is not selected, and a person should look at it: " + harm));
    if (!plan.classPathChanges.isEmpty()) {
      console.info(
          "What siblings stop receiving on their class path; declare there what their code uses:");
      plan.classPathChanges.forEach(
          (module, changes) -> {
            console.info(module + " stops receiving " + changes.size() + ':');
            printWrapped(changes, console::info);
          });
    }
  }

  private static String summary(List<Edit> edits) {
    Map<Edit.Kind, Long> counts =
        edits.stream().collect(groupingBy(edit -> edit.kind, TreeMap::new, counting()));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + pastTense(count.getKey()))
        .collect(joining(", "));
  }

  private static String pastTense(Edit.Kind kind) {
    return kind == Edit.Kind.FLAG ? "marked" : Words.label(kind) + 'd';
  }

  private static void printLeftOver(ModuleFix fix, Console console) {
    String name = fix.module.name();
    if (!fix.unfixed.isEmpty()) {
      console.warn("Left unfixed in " + name + ", because no edit is safe:");
      fix.unfixed.forEach(line -> console.warn(INDENT + line));
    }
    if (!fix.doubled.isEmpty()) {
      console.warn(
          name
              + " keeps two versions of "
              + Words.count(fix.doubled.size(), "library", "libraries")
              + " in its jar, as before. A person should look:");
      printWrapped(fix.doubled, console::warn);
    }
    Consumer<String> aboutShared = fix.settings.strict ? console::warn : console::info;
    for (List<Judgement> shared : Advice.sharedByDeclaration(fix.undecided)) {
      aboutShared.accept(
          name
              + ": "
              + Advice.stillBrings(shared)
              + " (shared). A person has to decide: "
              + Advice.sharedEdit(shared)
              + '.');
    }
    List<ArtifactKey> sideOnly =
        fix.undecided.stream()
            .filter(each -> each.verdict == Verdict.LEAK)
            .map(Judgement::key)
            .collect(toList());
    if (!sideOnly.isEmpty()) {
      console.warn(
          name
              + ": only a side jar bundles "
              + Words.firstOf(sideOnly, 5)
              + ", and the flag would break the main jar's users."
              + " A person has to decide: move that jar to a module of its own, or add to ignores.");
    }
  }

  private static void printNeeds(ModuleFix need, Console console) {
    console.warn(
        need.module.name()
            + " is not selected. To keep its jar as it is, "
            + need.module.pom.file
            + " would need:");
    for (Edit edit : need.edits) {
      console.warn(
          INDENT
              + "declare "
              + edit.result.coordinates
              + (edit.result.optional ? ", optional" : "")
              + Advice.details(edit));
    }
  }

  private static void printWrapped(List<String> items, Consumer<String> out) {
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (line.length() > 0 && line.length() + item.length() > WIDTH) {
        out.accept(INDENT + line + ',');
        line.setLength(0);
      }
      line.append(line.length() == 0 ? "" : ", ").append(item);
    }
    out.accept(INDENT + line);
  }
}
