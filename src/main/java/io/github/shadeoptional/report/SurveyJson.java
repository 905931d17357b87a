package io.github.shadeoptional.report;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Words;
import io.github.shadeoptional.rule.Judgement;
import io.github.shadeoptional.rule.Verdict;
import io.github.shadeoptional.survey.Delivery;
import io.github.shadeoptional.survey.Impact;
import io.github.shadeoptional.survey.Survey;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The format of {@code report.json}. */
public final class SurveyJson {
  private SurveyJson() {}

  public static String of(Survey survey) {
    return Json.document(
        json -> {
          json.field("formatVersion", ModuleJson.FORMAT_VERSION);
          json.object("totals", () -> writeTotals(json, survey));
          json.objects("modules", survey.modules, impact -> writeModule(json, impact));
          json.objects(
              "unresolved",
              survey.unresolved,
              result -> {
                json.field("module", result.module.id());
                json.location(result.module.pom);
                json.strings("problems", result.problems);
              });
          ModuleJson.writeWarnings(json, survey.warnings);
        });
  }

  private static void writeTotals(Json json, Survey survey) throws IOException {
    json.field("modules", survey.examined);
    json.field("bundled", survey.bundled());
    json.field("leaks", survey.count(Verdict.LEAK));
    json.field("shared", survey.count(Verdict.SHARED));
    json.field("edits", survey.edits());
    json.field("siblingsAffected", survey.affected());
    json.field("bundledAgain", survey.bundledAgain());
    json.field("secondCopies", survey.secondCopies());
    json.field("receivedLeaks", survey.receivedLeaks());
    json.field("plannedEdits", survey.plan.edits());
    json.field("leaksLeftByFix", survey.plan.leaksLeft());
  }

  private static void writeModule(Json json, Impact impact) throws IOException {
    Map<Judgement, List<Delivery>> deliveries = impact.byDependency();
    ModuleJson.write(
        json,
        impact.result,
        judgement ->
            json.objects(
                "receivers",
                deliveries.getOrDefault(judgement, emptyList()),
                delivery -> writeDelivery(json, delivery)));
    json.strings("secondCopies", impact.secondCopies);
    json.strings(
        "siblingsAffected", impact.affected().stream().map(ReactorModule::id).collect(toList()));
    json.objects(
        "sideJarUsers",
        impact.sideJarUses,
        use -> {
          json.field("module", use.sibling.id());
          json.field("classifier", use.route.end.key.classifier);
          json.strings("path", use.route.steps());
          json.location(use.route.start.location);
          json.strings("libraries", use.libraries);
        });
  }

  private static void writeDelivery(Json json, Delivery delivery) throws IOException {
    json.field("module", delivery.sibling.id());
    json.strings("path", delivery.route.steps());
    json.field("version", delivery.received.coordinates().version);
    json.field("scope", delivery.received.scope);
    json.field("otherVersion", delivery.isOtherVersion());
    json.field("bundledAgain", delivery.isBundledAgain());
    if (delivery.firstCopyRelocated != null) {
      json.field("firstCopyRelocated", Words.label(delivery.firstCopyRelocated));
    }
  }
}
