package io.github.shadeoptional.report.json;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.wording.Wording;
import java.io.IOException;
import java.util.List;

/** The format of {@code target/shade-optional.json}. */
public final class ModuleJson {
  static final int FORMAT_VERSION = 1;

  private ModuleJson() {}

  public static String of(ModuleResult result) {
    return Json.document(json -> write(json, result, judgement -> {}));
  }

  static void write(Json json, ModuleResult result, Json.Element<Judgement> moreFields)
      throws IOException {
    json.field("formatVersion", FORMAT_VERSION);
    json.field("module", result.module.id());
    json.objects(
        "bundled",
        result.judgements,
        judgement -> {
          ArtifactKey key = judgement.key();
          json.field("groupId", key.groupId);
          json.field("artifactId", key.artifactId);
          json.field("version", judgement.coordinates().version());
          json.field("type", key.type);
          json.field("classifier", key.classifier);
          json.field("verdict", Words.label(judgement.verdict));
          if (judgement.hiddenBy != null) {
            json.field("hiddenBy", Words.label(judgement.hiddenBy));
          }
          json.strings("path", judgement.route.steps());
          json.location(judgement.location());
          json.field("plugin", judgement.bundled.by.id.plugin);
          json.field("execution", judgement.bundled.by.id.name);
          json.field("jar", judgement.bundled.by.output.main ? "main" : "side");
          json.field("received", result.isReceived(judgement));
          json.field("relocated", Words.label(result.relocated(judgement)));
          moreFields.write(judgement);
        });
    json.objects(
        "edits",
        result.edits,
        finding -> {
          json.field("kind", Words.label(finding.edit.kind()));
          json.field("dependency", finding.subject.coordinates().toString());
          json.location(finding.subject.location());
          json.strings("advice", Wording.edits(finding, result));
          json.strings("mends", Lists.map(finding.leaks(), Judgement::coordinates));
        });
    writeWarnings(json, result.warnings);
  }

  static void writeWarnings(Json json, List<Finding> warnings) throws IOException {
    json.objects(
        "warnings",
        warnings,
        warning -> {
          json.field("kind", Words.label(warning.kind()));
          json.location(warning.location());
          json.field("message", warning.message());
        });
  }
}
