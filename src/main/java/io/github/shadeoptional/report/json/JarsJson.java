package io.github.shadeoptional.report.json;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.io.IOException;
import java.util.List;

/** The format of {@code target/shade-optional-jars.json}. */
public final class JarsJson {
  public static final String FILE = "shade-optional-jars.json";

  private JarsJson() {}

  public static String of(
      ReactorModule module, List<InspectedJar> jars, List<Finding> others, List<TriedJar> trials) {
    return Json.document(
        json -> {
          json.field("formatVersion", ModuleJson.FORMAT_VERSION);
          json.field("module", module.id());
          write(json, jars, others, trials);
        });
  }

  /** {@code others} are about no jar that was judged. */
  static void write(Json json, List<InspectedJar> jars, List<Finding> others, List<TriedJar> trials)
      throws IOException {
    json.objects(
        "jars",
        jars,
        jar -> {
          json.field("file", jar.file());
          json.field("main", jar.isMain());
          json.field("libraries", jar.libraries());
          json.strings("notRelocated", jar.notRelocated());
          json.strings("partlyRelocated", jar.partlyRelocated());
          json.field("judgedBy", jar.judgedBy());
          json.field("ignored", jar.ignored());
          json.strings("usedIgnores", jar.usedIgnores());
          json.objects("findings", jar.findings(), finding -> write(json, finding));
          json.objects("parts", jar.parts(), part -> write(json, part));
        });
    json.objects("otherFindings", others, finding -> write(json, finding));
    json.objects(
        "trials",
        trials,
        trial -> {
          json.field("file", trial.file());
          json.field("testsTried", trial.tried());
          json.field("testsFailed", trial.failed());
          json.strings("notTried", trial.notTried());
          json.objects("findings", trial.findings(), finding -> write(json, finding));
        });
  }

  private static void write(Json json, Part part) throws IOException {
    if (part.library().isPresent()) {
      Coordinates library = part.library().get();
      json.field("groupId", library.key().groupId);
      json.field("artifactId", library.key().artifactId);
      json.field("classifier", library.key().classifier);
      json.field("version", library.version());
    }
    json.field("bytes", part.bytes());
    json.field("classes", part.classes());
    json.field("relocatedClasses", part.relocatedClasses());
    json.field("reachedClasses", part.reachedClasses());
    json.field("unreachedBytes", part.unreachedBytes());
  }

  static void write(Json json, Finding finding) throws IOException {
    json.field("kind", Words.label(finding.kind()));
    json.field("severity", finding.severity());
    json.field("library", finding.library());
    json.location(finding.location());
    json.field("message", finding.message());
    json.strings("chain", finding.chain());
    json.field("remedy", finding.remedy().sentence());
    json.field("xml", finding.remedy().xml());
    json.strings("ignoreEntries", finding.patterns());
    json.field("dangling", finding.isDangling());
    json.field("id", finding.id());
    json.field("module", finding.module());
    json.field("jar", finding.jar());
    json.field("subject", finding.subject());
    json.strings("libraries", finding.libraries());
    json.strings("names", finding.names());
    json.field("fixedBy", finding.remedy().goal());
    json.field("accepted", finding.isAccepted());
    json.field("doubt", finding.doubt());
  }
}
