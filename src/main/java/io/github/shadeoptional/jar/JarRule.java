package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.linker.program.Reached;
import io.github.shadeoptional.linker.program.Roots;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;

/** Holds one jar to the rule: whatever could be loaded before bundling can be loaded after it. */
final class JarRule {
  private final OpenJar jar;
  private final ReactorBuild builds;

  private final Linker linker;
  private final Faults faults;
  private final Causes causes;
  private final Runs runs;
  private final Launcher launcher;

  JarRule(OpenJar jar, ReactorBuild builds, Linker linker) {
    this.jar = jar;
    this.builds = builds;

    this.linker = linker;
    faults = new Faults(jar);
    causes = new Causes(jar, builds);
    runs = new Runs(jar, linker);
    launcher = new Launcher(jar);
  }

  /** Adds what it finds to a description of the jar. */
  InspectedJar judge(InspectedJar.Builder result) {

    if (jar.repackager().isPresent()) {
      judgeRepackagedJar(jar.repackager().get());
    } else {
      SecondShading.addTo(faults, jar);
      if (jar.bundlesNoClass()) {
        judgeThinJar();
      } else {
        result.parts(judgeBundle());
      }
      new UnusedRelocations(jar).addTo(faults);
    }
    return result
        .findings(faults.findings())
        .ignored(faults.ignored.size())
        .usedIgnores(new ArrayList<>(faults.usedIgnores))
        .build();
  }

  /**
   * It can have lost only what a relocation renamed, or what a side jar took from the POM. A
   * bundler that has bundled nothing still answers for the manifest and the rules.
   */
  private void judgeThinJar() {
    Run run = runs.asDependency();
    BundlingRemedies bundling = new BundlingRemedies(jar);
    List<Unmet> needs = new ArrayList<>();
    for (Unmet need : run.comparison.unmet(true)) {
      boolean isStripped =
          need.source() != null && !bundling.sideJarsStripping(need.source()).isEmpty();
      if (need.kind() == Unmet.Kind.MISSING_CLASS && (need.isRenamed() || isStripped)) {
        needs.add(need);
      }
    }
    new Verdicts(jar, run, causes, builds).addTo(faults, needs);
    if (!jar.built.executions.isEmpty()) {
      launch();
      new OwnRules(jar, new EntrySources(jar)).addTo(faults);
    }
  }

  /** A class loader of its own runs such a jar, so only its entries can be judged. */
  private void judgeRepackagedJar(Convention repackager) {
    if (!jar.built.executions.isEmpty()) {
      new NotInspected(jar, faults).addRepackaging(repackager);
      new OwnRules(jar, new EntrySources(jar)).addTo(faults);
    }
  }

  private List<Part> judgeBundle() {
    List<Run> all = new ArrayList<>(singleton(runs.asDependency()));
    launch().ifPresent(all::add);
    runs.fromEntryPoints().ifPresent(all::add);
    EntrySources sources = new EntrySources(jar);
    // Counted before any call is followed, so that the heap never holds both.
    List<Part> parts = Composition.of(jar, sources, new NamedClasses(jar).from(all));
    for (Run run : all) {
      new Verdicts(jar, run, causes, builds)
          .addTo(faults, run.comparison.unmet(run.coversWholeJar));
    }
    new Signatures(jar).addTo(faults);
    new VersionedClasses(jar).addTo(faults);
    new ModuleDescriptors(jar).addTo(faults);
    new OsgiHeaders(jar).addTo(faults, all.get(0).comparison.after.path);
    new OwnRules(jar, sources).addTo(faults);
    CaseClashes.addTo(faults, jar);
    UnseenLeaks.addTo(faults, jar);
    judgeForUsers();
    new NotInspected(jar, faults).addAll(all, launcher, linker);
    return parts;
  }

  private void judgeForUsers() {
    UsersOfJar users = new UsersOfJar(jar);
    if (users.exist(builds)) {
      UnrelocatedLibraries unrelocated = new UnrelocatedLibraries(jar, users, builds);
      unrelocated.addTo(faults);
      new AlteredClasses(jar, unrelocated).addTo(faults);
      RelocatedApi.addTo(faults, jar, users);
    }
  }

  /**
   * The run that starts from the manifest, if that names a class. Those that will not start are
   * faults.
   */
  private Optional<Run> launch() {
    jar.content
        .archive
        .flawOfManifest()
        .ifPresent(
            flaw ->
                addToManifest(
                    "syntax",
                    "the JVM cannot parse the manifest",
                    JarFile.MANIFEST_NAME,
                    flaw,
                    "correct that line"));
    if (launcher.classes.isEmpty()) {
      return Optional.empty();
    }
    ClassPath path = runs.pathOfLauncher(launcher);
    Roots roots = new Roots();
    Map<String, String> missing = new TreeMap<>();
    launcher.classes.forEach(
        (attribute, name) -> {
          ClassFile file = path.find(name);
          if (!path.has(name)) {
            missing.put(attribute, name);
          } else if (file != null && !Launcher.addStart(attribute, file, path, roots)) {
            String example =
                format(
                    "%s has no method %s that a launcher accepts",
                    Words.javaName(name), Launcher.methodOf(attribute));
            addToManifest(
                attribute,
                "the JVM cannot start the " + attribute,
                name + ".class",
                example,
                "name another class, or add that method");
          }
        });
    Run run = runs.asLaunched(launcher, roots);
    missing.forEach((attribute, name) -> addMissingStart(attribute, name, run));
    return Optional.of(run);
  }

  private void addMissingStart(String attribute, String name, Run run) {
    String example = format("the %s is %s", attribute, Words.javaName(name));
    String renamed = jar.origins.inJar(name);
    ClassPathEntry source = jar.before.entryWith(name);
    if (renamed != null) {
      addToManifest(
          attribute,
          "the manifest names a relocated class by its old name",
          name + ".class",
          example,
          "name " + Words.javaName(renamed) + " there");
    } else if (source == null && jar.siblingWithSourceOf(name, builds).isPresent()) {
      String sibling = jar.siblingWithSourceOf(name, builds).get().name();
      faults.add(
          Cause.choice(
              FindingKind.BAD_MANIFEST,
              attribute,
              jar.locationOf(null),
              "the manifest names a class of " + sibling,
              "take the attribute out of this module's manifest"),
          new Fault(
              name + ".class",
              null,
              example,
              Facts.suppliedBy(
                  "the jar of "
                      + sibling
                      + " has that class, and may be the one that is started")));
    } else if (source == null) {
      addToManifest(
          attribute,
          "the manifest names a class that neither the module nor a dependency has",
          name + ".class",
          example,
          "correct the name");
    } else {
      Unmet need =
          Unmet.ofClass(Unmet.Kind.MISSING_CLASS, name, name)
              .source(source)
              .example(example)
              .reached(Reached.ALWAYS)
              .build();
      new Verdicts(jar, run, causes, builds).addTo(faults, singletonList(need));
    }
  }

  private void addToManifest(
      String subject, String what, String entry, String example, String remedy) {
    faults.add(
        Cause.choice(FindingKind.BAD_MANIFEST, subject, jar.locationOf(null), what, remedy),
        new Fault(entry, null, example, Facts.ALL_HOLD));
  }
}
