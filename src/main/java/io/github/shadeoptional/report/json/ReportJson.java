package io.github.shadeoptional.report.json;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Receiver;
import io.github.shadeoptional.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The format of {@code report.json}. */
public final class ReportJson {
  private ReportJson() {}

  public static String of(Report report) {
    return Json.document(
        json -> {
          json.field("formatVersion", ModuleJson.FORMAT_VERSION);
          json.object("totals", () -> writeTotals(json, report));
          json.objects("modules", report.modules, module -> writeModule(json, module));
          json.objects(
              "unresolved",
              report.unresolved,
              result -> {
                json.field("module", result.module.id());
                json.location(result.module.pom);
                json.strings("problems", result.problems);
              });
          ModuleJson.writeWarnings(json, report.warnings);
          JarsJson.write(
              json,
              report.shipment.allJars(),
              Lists.flatMap(report.shipment.besideJars.values(), each -> each),
              report.shipment.allTrials());
          json.strings(
              "jarsNotJudged",
              Lists.map(report.shipment.jarsNotJudged.keySet(), ReactorModule::id));
          json.objects(
              "notices",
              report.shipment.ofNotices.entrySet(),
              notice -> {
                json.field("module", notice.getKey().id());
                json.objects(
                    "findings",
                    Lists.concat(
                        notice.getValue(),
                        report.shipment.remarksOnNotices.getOrDefault(
                            notice.getKey(), emptyList())),
                    finding -> JarsJson.write(json, finding));
              });
          json.strings(
              "noticesNotJudged", Lists.map(report.shipment.noticesNotJudged, ReactorModule::id));
        });
  }

  private static void writeTotals(Json json, Report report) throws IOException {
    json.field("modules", report.examined);
    json.field("bundled", report.bundled());
    json.field("leaks", report.count(Verdict.LEAK));
    json.field("shared", report.count(Verdict.SHARED));
    json.field("edits", report.edits());
    json.field("siblingsAffected", report.affected());
    json.field("bundledAgain", report.bundledAgain());
    json.field("secondCopies", report.secondCopies());
    json.field("receivedLeaks", report.receivedLeaks());
    json.field("plannedEdits", report.plan.edits());
    json.field("acceptedLeaks", report.violations() - report.newLeaks());
    json.field("planKnown", report.plan.isKnown());
    json.field("leaksEndedByReduce", report.endedByReduce);
    json.field("leaksLeftByFix", report.plan.leaksLeft());
  }

  private static void writeModule(Json json, ModuleReport module) throws IOException {
    Map<Judgement, List<Receiver>> receivers = module.byDependency();
    ModuleJson.write(
        json,
        module.result,
        judgement ->
            json.objects(
                "receivers",
                receivers.getOrDefault(judgement, emptyList()),
                receiver -> writeReceiver(json, receiver)));
    json.strings("secondCopies", module.secondCopies);
    json.strings("siblingsAffected", Lists.map(module.affected(), ReactorModule::id));
    json.objects(
        "sideJarUsers",
        module.sideJarUses,
        use -> {
          json.field("module", use.sibling.id());
          json.field("classifier", use.route.end.key().classifier);
          json.strings("path", use.route.steps());
          json.location(use.route.start.location);
          json.strings("libraries", use.libraries);
        });
  }

  private static void writeReceiver(Json json, Receiver receiver) throws IOException {
    json.field("module", receiver.sibling.id());
    json.strings("path", receiver.route.steps());
    json.field("version", receiver.received.coordinates().version());
    json.field("scope", receiver.received.scope);
    json.field("otherVersion", receiver.isOtherVersion());
    json.field("bundledAgain", receiver.isBundledAgain());
    if (receiver.firstCopyRelocated != null) {
      json.field("firstCopyRelocated", Words.label(receiver.firstCopyRelocated));
    }
  }
}
