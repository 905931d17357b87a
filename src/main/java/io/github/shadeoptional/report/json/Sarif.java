package io.github.shadeoptional.report.json;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.fix.spelling.Region;
import io.github.shadeoptional.inspection.InspectedJar;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.report.ModuleReport;
import io.github.shadeoptional.report.Report;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** SARIF 2.1.0, with one result for each edit. */
public final class Sarif {
  private static final String LEAK = "bundled-dependency-leaks";
  private static final String SHARED = "bundled-dependency-shared";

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
    json.object("tool", () -> json.object("driver", () -> writeDriver(report, pluginVersion)));
    json.field("columnKind", "utf16CodeUnits");
    json.objects(
        "invocations",
        singletonList(report.unresolved),
        unresolved -> {
          json.field("executionSuccessful", unresolved.isEmpty());
          json.objects(
              "toolExecutionNotifications",
              unresolved,
              result -> {
                json.field("level", "error");
                writeMessage(
                    result.module.name()
                        + " cannot be judged: "
                        + String.join("; ", result.problems));
                writeLocation(result.module.pom, result.module);
              });
        });
    List<Json.Fields> results = new ArrayList<>();
    for (ModuleReport module : report.modules) {
      for (Finding leak : report.leaksOf(module)) {
        results.add(() -> writeLeak(leak, module.result.module));
      }
    }
    report.jars.forEach(
        (module, jars) ->
            jars.forEach(
                jar ->
                    jar.findings()
                        .forEach(each -> results.add(() -> writeFault(each, jar, module)))));
    json.objects("results", results, Json.Fields::write);
  }

  private void writeDriver(Report report, String pluginVersion) throws IOException {
    json.field("name", "shade-optional");
    json.field("version", pluginVersion);
    List<Json.Fields> rules = new ArrayList<>();
    rules.add(
        () ->
            writeRule(
                LEAK,
                "Bundled dependency is not optional",
                "The module bundles this dependency, and modules of the same build that depend on it receive the dependency as well.",
                "Mark the dependency optional, or run: " + fixCommand));
    rules.add(
        () ->
            writeRule(
                SHARED,
                "Bundled dependency is still passed on",
                "The bundled dependency is marked optional, but an unbundled one brings it along.",
                "Exclude it from the dependency that brings it, or stop bundling it."));
    report.jars.values().stream()
        .flatMap(List::stream)
        .flatMap(jar -> jar.findings().stream())
        .map(each -> Words.label(each.kind()))
        .distinct()
        .forEach(
            kind ->
                rules.add(
                    () ->
                        writeRule(
                            kind,
                            "Bundling has left a fault of the kind " + kind,
                            "Whatever could be loaded before bundling has to load after it.",
                            "Change the bundler's configuration as the result says, or list the entry in ignoreEntries.")));
    json.objects("rules", rules, Json.Fields::write);
  }

  private void writeRule(String id, String summary, String description, String help)
      throws IOException {
    json.field("id", id);
    json.text("shortDescription", summary);
    json.text("fullDescription", description);
    json.text("help", plain(help));
  }

  private void writeLeak(Finding leak, ReactorModule module) throws IOException {
    writeResult(
        leak,
        module,
        format(
            "%s bundles what it still passes on, %s: %s",
            module.name(), leak.message(), leak.remedy().sentence()));
  }

  private void writeFault(Finding finding, InspectedJar jar, ReactorModule module)
      throws IOException {
    writeResult(
        finding,
        module,
        format("In %s, %s %s", jar.file(), finding.message(), finding.remedy().advice()));
  }

  private void writeResult(Finding finding, ReactorModule module, String text) throws IOException {
    json.field("ruleId", ruleOf(finding.kind()));
    json.field("level", finding.severity());
    writeMessage(text);
    writeLocation(finding.location(), module);
    json.object(
        "partialFingerprints",
        () -> {
          json.field("findingId/v1", finding.id());
          json.field("moduleAndDependency/v1", olderFingerprint(finding, module));
        });
  }

  private static String ruleOf(FindingKind kind) {
    if (kind == FindingKind.LEAK) {
      return LEAK;
    }
    return kind == FindingKind.SHARED ? SHARED : Words.label(kind);
  }

  /** By this, a code scanning service knows the leaks that earlier releases have reported. */
  private static String olderFingerprint(Finding finding, ReactorModule module) {
    if (finding.kind() != FindingKind.LEAK && finding.kind() != FindingKind.SHARED) {
      return finding.id();
    }
    String identity =
        ruleOf(finding.kind()) + ' ' + module.coordinates.key() + ' ' + finding.subject();
    return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().replace("-", "");
  }

  private void writeMessage(String text) throws IOException {
    json.text("message", plain(text));
  }

  /** In SARIF's plain text, brackets make a link, and braces a placeholder. */
  private static String plain(String text) {
    return text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
  }

  /** A declaration in a parent POM from elsewhere is shown on the module's own POM. */
  private void writeLocation(Location wanted, ReactorModule module) throws IOException {
    Path file = wanted.source;
    Location location =
        file != null && wanted.isInProjectUnder(file) && real(file).startsWith(repository)
            ? wanted
            : module.pom;
    Region region = Region.of(location);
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
