package io.github.shadeoptional.leak.wording;

import static java.lang.String.format;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.advice.LeakEdit;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.fix.search.UnfixedLeak;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Puts findings into words, the same for every format. */
public final class Wording {
  private static final int NAMED = 5;

  private Wording() {}

  /** The path to the dependency that the edit names, and how many leaks come with it. */
  public static String subject(LeakEdit finding) {
    int more = finding.beneath.size();
    return path(finding.subject.route)
        + (more == 0 ? "" : " (and " + more + " bundled through it)");
  }

  public static String path(Route route) {
    return route.steps().stream().map(step -> step.key().toString()).collect(joining(" -> "));
  }

  /** What to do, one line for each thing. */
  public static List<String> edits(LeakEdit finding, ModuleResult result) {
    List<String> lines = new ArrayList<>();
    lines.add(edit(finding, result));
    if (finding.flagInManagement != null) {
      lines.add(
          "Maven ignores the flag in dependencyManagement (" + finding.flagInManagement + ")");
    }
    if (!finding.toKeep.isEmpty()) {
      lines.add(
          "and declare "
              + Words.firstOf(finding.toKeep, NAMED)
              + " directly, or the flag takes that from users of the published POM");
    }
    if (!finding.subject.bundled.by.output.main) {
      lines.add(
          "only a side jar bundles it: the flag would also take it from the main jar's users");
    }
    return lines;
  }

  private static String edit(LeakEdit finding, ModuleResult result) {
    String flag = "<optional>" + result.settings.optionalValue + "</optional>";
    String pom = result.module.pom.file;
    switch (finding.edit.kind()) {
      case FLAG:
        return "add " + flag;
      case REDECLARE:
        return "inherited: redeclare it in " + pom + " with " + flag;
      default:
        Route route = finding.subject.route;
        Edit edit = finding.edit;
        boolean ignored =
            result.with(Verdict.IGNORED).stream()
                .anyMatch(each -> each.key().equals(route.start.key()));
        return format(
            "%s%s: declare %s %s%s with %s%s",
            route.start.key().artifactId,
            ignored ? " is ignored" : " is not bundled",
            edit.key().artifactId,
            edit.result().coordinates.version(),
            route.start.origin == Declaration.Origin.INHERITED ? " in " + pom : " here",
            flag,
            details(edit));
    }
  }

  public static String whyLeft(UnfixedLeak left) {
    return Reasons.of(left.refusal) + ". To end it, " + Reasons.wayOut(left.refusal);
  }

  /** All but the coordinates and the flag of a new declaration. */
  public static String details(Edit edit) {
    StringBuilder details = new StringBuilder();
    if (edit.needsScope()) {
      details.append(", scope ").append(edit.result().scope);
    }
    if (!edit.needsVersion()) {
      details.append(" (its version is managed)");
    }
    if (!edit.exclusionsToWrite().isEmpty()) {
      details
          .append(", excluding ")
          .append(
              edit.exclusionsToWrite().stream().map(Exclusion::toString).collect(joining(", ")));
    }
    return details.toString();
  }

  /** Shared dependencies, by the declaration through which consumers receive them. */
  public static Collection<List<Judgement>> sharedByDeclaration(List<Judgement> judgements) {
    // Several declarations that fix adds stand at one location.
    List<Judgement> shared =
        Lists.sorted(
            Lists.filter(judgements, each -> each.verdict == Verdict.SHARED),
            comparing(Judgement::location));
    return Lists.group(shared, each -> each.route.start).values();
  }

  /** For judgements that start at one declaration. */
  public static String stillBrings(List<Judgement> shared) {
    return isRedeclared(shared)
        ? "the dependency-reduced POM still has " + names(shared, 3)
        : shared.get(0).route.start.key() + " still brings " + names(shared, 3);
  }

  /** Shade removes the module's optional declaration, and with it what overrode the parent's. */
  private static boolean isRedeclared(List<Judgement> shared) {
    return shared.stream().anyMatch(each -> each.route.isDirect());
  }

  public static String sharedEdit(List<Judgement> shared) {
    if (isRedeclared(shared)) {
      return "mark it optional at "
          + shared.get(0).location()
          + ", or move that declaration into the modules";
    }
    String bringer = shared.get(0).route.start.key().artifactId;
    return format(
        "exclude %s from %s if %s can use the bundled copy, or stop bundling %s",
        shared.stream().map(each -> each.key().toString()).collect(joining(", ")),
        bringer,
        bringer,
        shared.size() == 1 ? "it" : "them");
  }

  /** How a verdict has come about, for the debug log. */
  public static String explain(Judgement judgement) {
    String why;
    switch (judgement.verdict) {
      case IGNORED:
        why = "it matches ignores";
        break;
      case LEAK:
        why = "no step of this path is optional";
        break;
      case SHARED:
        why = "it is marked optional, but a consumer receives it by this path";
        break;
      default:
        why =
            judgement.hiddenBy == Judgement.Cure.REDUCE
                ? "the dependency-reduced POM lacks this path"
                : "no consumer receives it by this or any other path";
    }
    return format(
        "%s is bundled by %s. The verdict is %s, because %s: %s (%s).",
        judgement.coordinates(),
        judgement.bundled.by.id,
        Words.label(judgement.verdict),
        why,
        judgement.route,
        judgement.location());
  }

  /** The executions that bundle, as in "maven-shade-plugin (default)". */
  public static String executions(List<Judgement> judgements) {
    return judgements.stream()
        .map(each -> each.bundled.by.id.toString())
        .distinct()
        .collect(joining(", "));
  }

  private static String names(List<Judgement> judgements, int limit) {
    return Words.firstOf(Lists.map(judgements, each -> each.key().artifactId), limit);
  }
}
