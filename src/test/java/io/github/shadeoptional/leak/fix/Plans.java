package io.github.shadeoptional.leak.fix;

import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.leak.fix.search.Plan;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.List;

/** Spells plans in the tests' shorthand. */
final class Plans {
  private Plans() {}

  /** Each as {@code module: KIND declaration (NEED)}, with the declaration as it is afterwards. */
  static List<String> edits(Plan plan) {
    return plan.fixes.stream()
        .flatMap(fix -> fix.edits.stream().map(edit -> spell(edit, fix)))
        .toList();
  }

  private static String spell(Edit edit, ModulePlan fix) {
    Declaration result = edit.result();
    Need need = fix.needs.get(edit.key());
    return "%s: %s %s%s%s%s%s%s%s"
        .formatted(
            fix.module.name(),
            edit.kind(),
            edit.key().artifactId,
            edit.spelling().version().equals("1") ? "" : ":" + edit.spelling().version(),
            result.optional ? "?" : "",
            result.scope.equals("compile") ? "" : " " + result.scope,
            result.exclusions.stream().map(each -> " -" + each.artifactId()).collect(joining()),
            edit.profile() == null ? "" : " in " + edit.profile().id(),
            need == null ? "" : " (" + need.kind() + ")");
  }

  /** Each as {@code module: leak, KIND module}, with the module that the refusal protects. */
  static List<String> refusals(Plan plan) {
    return plan.fixes.stream()
        .flatMap(
            fix ->
                fix.unfixed.stream()
                    .map(
                        left ->
                            "%s: %s, %s %s"
                                .formatted(
                                    fix.module.name(),
                                    left.finding.edit.key().artifactId,
                                    left.refusal.kind(),
                                    left.refusal.module().name())))
        .toList();
  }
}
