package io.github.shadeoptional.report.json;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.Region;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.leak.advice.ModuleResult;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** SARIF 2.1.0, with one result for each finding of the three checks. */
public final class Sarif {
  /** GitHub keeps no more of a run. */
  private static final int MOST_RESULTS = 5_000;

  /** A finding, with its module and its sentence. */
  private static final class Result {
    final Finding finding;
    final ReactorModule module;
    final String text;

    Result(Finding finding, ReactorModule module, String text) {
      this.finding = finding;
      this.module = module;
      this.text = text;
    }
  }

  private final Json json;
  private final Path repository;

  private final String fixCommand;

  private Sarif(Json json, Path repository, String fixCommand) {
    this.fixCommand = fixCommand;
    this.json = json;
    this.repository = repository;
  }

  /** Locations are relative to the Git repository around the reactor's root, or else to that. */
  public static String of(
      Report report, Path reactorRoot, String pluginVersion, String fixCommand) {
    return Json.document(
        json -> {
          json.field(
              "$schema",
              "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
          json.field("version", "2.1.0");
          Sarif sarif = new Sarif(json, repositoryAround(real(reactorRoot)), fixCommand);
          json.objects("runs", singletonList(report), run -> sarif.writeRun(run, pluginVersion));
        });
  }

  /** Git knows no path that leads through a symbolic link. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }

  private static Path repositoryAround(Path reactorRoot) {
    for (Path directory = reactorRoot; directory != null; directory = directory.getParent()) {
      if (Files.exists(directory.resolve(".git"))) {
        return directory;
      }
    }
    return reactorRoot;
  }

  private void writeRun(Report report, String pluginVersion) throws IOException {
    List<Result> all = resultsOf(report);
    List<Result> results = all.subList(0, Math.min(all.size(), MOST_RESULTS));
    json.object("tool", () -> json.object("driver", () -> writeDriver(results, pluginVersion)));
    json.field("columnKind", "utf16CodeUnits");
    json.objects(
        "invocations",
        singletonList(report),
        run -> writeInvocation(report, all.size() - results.size()));
    json.objects("results", results, this::writeResult);
  }

  /**
   * Errors first, so that they are the last to be left out. GitHub reads no suppression, so what
   * the baseline accepts is not there.
   */
  private static List<Result> resultsOf(Report report) {
    List<Result> results = new ArrayList<>();
    for (ModuleReport module : report.modules) {
      for (Finding leak : report.leaksOf(module)) {
        results.add(
            new Result(
                leak,
                module.result.module,
                format(
                    "%s bundles what it still passes on, %s: %s",
                    module.name(), leak.message(), leak.remedy().sentence())));
      }
    }
    report.shipment.jars.forEach(
        (module, jars) -> {
          for (InspectedJar jar : jars) {
            jar.findings()
                .forEach(
                    each ->
                        results.add(
                            new Result(
                                each, module, "In " + jar.file() + ", " + each.sentences())));
          }
        });
    report.shipment.trials.forEach(
        (module, trials) ->
            trials.forEach(
                jar ->
                    jar.findings()
                        .forEach(
                            each ->
                                results.add(
                                    new Result(
                                        each,
                                        module,
                                        "In " + jar.file() + ", " + each.sentences())))));
    for (Map<ReactorModule, List<Finding>> byModule :
        asList(report.shipment.besideJars, report.shipment.ofNotices)) {
      byModule.forEach(
          (module, findings) ->
              findings.forEach(each -> results.add(new Result(each, module, each.sentences()))));
    }
    return Lists.sorted(
        Lists.filter(results, each -> !each.finding.isAccepted()),
        comparing(each -> each.finding, Finding.ERRORS_FIRST));
  }

  private void writeInvocation(Report report, int leftOut) throws IOException {
    json.field("executionSuccessful", report.unresolved.isEmpty());
    List<Json.Fields> notes = new ArrayList<>();
    for (ModuleResult result : report.unresolved) {
      notes.add(
          () -> {
            writeNote(
                "error",
                result.module.name() + " cannot be judged: " + String.join("; ", result.problems));
            writeLocation(result.module.pom, result.module);
          });
    }
    if (!report.shipment.jarsNotJudged.isEmpty()) {
      notes.add(
          () ->
              writeNote(
                  "note",
                  "The jars of "
                      + Words.count(report.shipment.jarsNotJudged.size(), "module")
                      + " are not judged."));
    }
    if (leftOut > 0) {
      notes.add(() -> writeNote("warning", leftOut + " more findings are only in report.json."));
    }
    json.objects("toolExecutionNotifications", notes, Json.Fields::write);
  }

  private void writeNote(String level, String text) throws IOException {
    json.field("level", level);
    writeMessage(text);
  }

  private void writeDriver(List<Result> results, String pluginVersion) throws IOException {
    json.field("name", "shade-optional");
    json.field("version", pluginVersion);
    Set<FindingKind> kinds = new LinkedHashSet<>(asList(FindingKind.LEAK, FindingKind.SHARED));
    results.forEach(each -> kinds.add(each.finding.kind()));
    json.objects(
        "rules",
        kinds,
        kind -> {
          List<String> texts = SarifRules.textsOf(kind, fixCommand);
          json.field("id", SarifRules.idOf(kind));
          json.text("shortDescription", texts.get(0));
          json.text("fullDescription", texts.get(1));
          json.text("help", plain(texts.get(2)));
        });
  }

  private void writeResult(Result result) throws IOException {
    Finding finding = result.finding;
    json.field("ruleId", SarifRules.idOf(finding.kind()));
    json.field("level", finding.severity());
    writeMessage(result.text);
    writeLocation(finding.location(), result.module);
    json.object("partialFingerprints", () -> json.field("primaryLocationLineHash", finding.id()));
  }

  private void writeMessage(String text) throws IOException {
    json.text("message", plain(text));
  }

  /** In SARIF's plain text, brackets make a link, and braces a placeholder. */
  private static String plain(String text) {
    return text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
  }

  /**
   * A declaration in a parent POM from elsewhere, or a NOTICE that does not exist, is shown on the
   * module's own POM.
   */
  private void writeLocation(Location wanted, ReactorModule module) throws IOException {
    Path file = wanted.source;
    Location location =
        file != null
                && wanted.isInProjectUnder(file)
                && real(file).startsWith(repository)
                && (Files.exists(file) || wanted.file.endsWith(".xml"))
            ? wanted
            : module.pom;
    Region region =
        location.file.endsWith(".xml") ? Region.of(location) : Region.ofLine(location.line);
    String path =
        repository
            .relativize(real(requireNonNull(location.source)))
            .toString()
            .replace(File.separatorChar, '/');
    json.objects(
        "locations",
        singletonList(region),
        at -> json.object("physicalLocation", () -> writePlace(path, at)));
  }

  private void writePlace(String path, Region region) throws IOException {
    json.object("artifactLocation", () -> json.field("uri", uri(path)));
    json.object(
        "region",
        () -> {
          json.field("startLine", region.startLine());
          json.field("startColumn", region.startColumn());
          json.field("endLine", region.endLine());
          json.field("endColumn", region.endColumn());
        });
  }

  private static String uri(String path) throws IOException {
    return URLEncoder.encode(path, "UTF-8").replace("+", "%20").replace("%2F", "/");
  }
}
