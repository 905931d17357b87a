package io.github.shadeoptional.report.html;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.Part;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.run.Shipment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sections on the jars and on the NOTICE files. */
final class ShipmentSections {
  static final String JARS = "Jars that were built";
  static final String NOTICES = "NOTICE files";

  private static final int LONG_TABLE = 25;
  private static final int MOST_PATTERNS = 10;

  private final Shipment shipment;
  private final Page page;
  private int anchors;

  ShipmentSections(Shipment shipment, Page page) {
    this.shipment = shipment;
    this.page = page;
  }

  void write() {
    if (!shipment.jars.isEmpty() || !shipment.ofAllJars().isEmpty()) {
      page.section(JARS, this::writeJars);
    }
    if (!shipment.ofAllNotices().isEmpty()) {
      page.section(NOTICES, this::writeNotices);
    }
  }

  private void writeJars() {
    Map<InspectedJar, ReactorModule> modules = new LinkedHashMap<>();
    shipment.jars.forEach((module, jars) -> jars.forEach(jar -> modules.put(jar, module)));
    for (InspectedJar jar :
        Lists.sorted(modules.keySet(), comparingInt(each -> -errorsIn(findingsOf(each))))) {
      page.module(
          "jar-" + ++anchors,
          jar.file(),
          counts(findingsOf(jar)),
          errorsIn(findingsOf(jar)) > 0 || modules.size() <= 3,
          () -> writeJar(jar, requireNonNull(modules.get(jar))));
    }
    shipment.besideJars.values().forEach(findings -> findings.forEach(this::write));
  }

  private List<TriedJar> trialsOf(InspectedJar jar) {
    return Lists.filter(shipment.allTrials(), each -> each.file().equals(jar.file()));
  }

  private List<Finding> findingsOf(InspectedJar jar) {
    return Lists.sorted(
        Lists.concat(Lists.flatMap(trialsOf(jar), TriedJar::findings), jar.findings()),
        Finding.ERRORS_FIRST);
  }

  private void writeJar(InspectedJar jar, ReactorModule module) {
    page.paragraph("What was read: " + jar.summary());
    trialsOf(jar).forEach(trial -> page.paragraph("What was tried: " + trial.summary()));
    if (!jar.parts().isEmpty()) {
      page.paragraph("What its users get: " + forUsers(jar));
    }
    findingsOf(jar).forEach(this::write);
    if (!jar.parts().isEmpty()) {
      page.sizes(jar.parts());
      List<List<Page.Cell>> rows = Lists.map(jar.parts(), part -> row(part, module));
      page.table(
          "What it is made of",
          rows.size() > LONG_TABLE,
          asList(
              "Library",
              "Version",
              "Comes through",
              "Size",
              "Declared licence",
              "Relocated",
              "Listed",
              "Classes referred to"),
          rows);
    }
  }

  private static String forUsers(InspectedJar jar) {
    List<String> partly = jar.partlyRelocated();
    List<String> whole = Lists.filter(jar.notRelocated(), each -> !partly.contains(each));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        whole.isEmpty()
            ? "No whole library has its own names."
            : Words.count(whole.size(), "library has its", "libraries have their") + " own names.");
    if (!partly.isEmpty()) {
      sentences.add("Partly relocated: " + Words.firstOf(partly, 3) + '.');
    }
    Lists.filter(jar.findings(), each -> each.kind().isAboutUsers())
        .forEach(each -> sentences.add(each.kind().summary + '.'));
    return String.join(" ", sentences);
  }

  /** The dependencies that lead to the library, from the module's own declaration on. */
  private String pathTo(Coordinates library, ReactorModule module) {
    Resolved node =
        Optional.ofNullable(shipment.trees.get(module))
            .map(tree -> tree.get(library.key()))
            .orElse(null);
    if (node == null) {
      return "";
    }
    List<String> steps = Lists.map(node.route.steps(), step -> step.key().artifactId);
    return node.route.isDirect()
        ? "declared"
        : String.join(" -> ", steps.subList(0, steps.size() - 1));
  }

  private List<Page.Cell> row(Part part, ReactorModule module) {
    Optional<Coordinates> library = part.library();
    String reached =
        part.classes() == 0
            ? "no class"
            : format("%s of %s", part.reachedClasses(), part.classes());
    return asList(
        Page.Cell.code(SizePicture.nameOf(part, true)),
        Page.Cell.prose(library.map(Coordinates::version).orElse("")),
        Page.Cell.prose(library.map(each -> pathTo(each, module)).orElse("")),
        Page.Cell.number(Words.size(part.bytes())),
        Page.Cell.prose(library.map(shipment.licences::get).orElse("")),
        Page.Cell.prose(relocated(part)),
        Page.Cell.prose(library.map(each -> listed(each, module)).orElse("")),
        Page.Cell.number(reached));
  }

  private static String relocated(Part part) {
    if (part.relocatedClasses() == 0) {
      return part.classes() == 0 ? "" : "no";
    }
    return part.relocatedClasses() == part.classes() ? "yes" : "partly";
  }

  private String listed(Coordinates library, ReactorModule module) {
    Map<Coordinates, Boolean> listed = shipment.listed.get(module);
    if (listed == null) {
      return "not judged";
    }
    return Optional.ofNullable(listed.get(library))
        .map(is -> is ? "yes" : "no")
        .orElse("need not be");
  }

  private void writeNotices() {
    for (Map.Entry<ReactorModule, List<Finding>> notice :
        Lists.sorted(
            shipment.ofNotices.entrySet(), comparingInt(each -> -errorsIn(each.getValue())))) {
      List<Finding> findings = notice.getValue();
      if (!findings.isEmpty()) {
        page.module(
            "notice-" + ++anchors,
            notice.getKey().name(),
            counts(findings),
            errorsIn(findings) > 0 && findings.size() <= LONG_TABLE,
            () -> findings.forEach(this::write));
      }
    }
  }

  private static int errorsIn(List<Finding> findings) {
    return Lists.filter(findings, each -> each.isError() && !each.isAccepted()).size();
  }

  private static String counts(List<Finding> findings) {
    int accepted = Lists.filter(findings, Finding::isAccepted).size();
    return format(
        "%s, %s%s.",
        Words.count(errorsIn(findings), "error"),
        Words.count(findings.size() - errorsIn(findings) - accepted, "warning"),
        accepted == 0 ? "" : ", " + accepted + " accepted");
  }

  private void write(Finding finding) {
    List<String> notes = new ArrayList<>();
    if (!finding.doubt().isEmpty()) {
      notes.add(finding.doubt());
    }
    Remedy remedy = finding.remedy();
    if (remedy.steps().isEmpty()) {
      notes.add("No cause was seen, so there is no remedy to name.");
    } else {
      notes.add(
          remedy.advice()
              + (remedy.goal().isEmpty()
                  ? " No fix goal does that for you."
                  : " The goal " + remedy.goal() + " does that."));
    }
    if (!finding.patterns().isEmpty() && !finding.kind().isAboutUsers()) {
      notes.add(
          "To accept it, add to ignoreEntries: "
              + Words.firstOf(finding.patterns(), MOST_PATTERNS));
    }
    page.finding(finding, notes);
  }
}
