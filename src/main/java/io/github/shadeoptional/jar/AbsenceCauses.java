package io.github.shadeoptional.jar;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Says why a class, a provider or a file is not there for the jar. */
final class AbsenceCauses {
  private static final String HOST = "whatever runs the jar may bring the whole library";

  private final OpenJar jar;
  private final ReactorBuild builds;
  private final Removals removals;
  private final VersionedClasses versions;
  private final BundlingRemedies bundling;
  private final Supplier<List<ModuleBuild>> relocatingSiblings =
      new Lazy<>(this::findRelocatingSiblings);

  AbsenceCauses(OpenJar jar, ReactorBuild builds) {
    this.jar = jar;
    this.builds = builds;
    removals = new Removals(jar);
    versions = new VersionedClasses(jar);
    bundling = new BundlingRemedies(jar);
  }

  Cause ofClass(Unmet need, Run run) {
    FindingKind kind = FindingKind.MISSING_CLASS;
    ClassPathEntry source = need.source();
    String oldName = need.oldClass();
    if (source == null) {
      return ofRelocation(
          kind,
          oldName,
          "of the JDK",
          "renames references to classes of the JDK",
          "narrow its pattern, or give it an exclude");
    }
    if (jar.content.versioned.containsKey(oldName)
        || jar.content.versioned.containsKey(jar.origins.newName(oldName))) {
      return versions.causeOf(oldName);
    }
    if (jar.origins.inJar(oldName) != null) {
      return ofOldName(need);
    }
    Optional<ReactorModule> holder = need.isRenamed() ? siblingHolding(need) : Optional.empty();
    if (holder.isPresent()) {
      String name = holder.get().name();
      return Cause.choice(
              kind,
              "held by " + name,
              jar.locationOf(source),
              "relocated classes of %s are not in this jar, but in that of " + name,
              "have the jar's users depend on " + name + " too")
          .suppliedBy("the jar of " + name + " may lie beside this one");
    }
    if (jar.bundles(source)) {
      return jar.companionWith(need.entry(), need.user())
          .map(companion -> ofSplit(source, companion))
          .orElseGet(() -> removals.of(kind, "classes", source, need.oldEntry()));
    }
    return need.isRenamed() ? ofDangling(oldName, source) : ofLibrary(need, source, run);
  }

  private Cause ofSplit(ClassPathEntry source, String companion) {
    return Cause.choice(
            FindingKind.MISSING_CLASS,
            "held by the jar " + companion,
            jar.locationOf(source),
            "classes of %s are not in this jar, but in the side jar " + companion,
            "have the jar's users take that one too")
        .suppliedBy("the side jar " + companion + " may lie beside this one");
  }

  private Cause ofOldName(Unmet need) {
    ClassPathEntry user = need.userSource();
    if (user == null || jar.bundles(user)) {
      return ofRelocation(
          FindingKind.MISSING_CLASS,
          need.oldClass(),
          "old references",
          "renames classes of %s, but not every reference to them",
          "leave them out of the relocation");
    }
    return Cause.choice(
        FindingKind.MISSING_CLASS,
        "needed outside",
        jar.relocationOf(need.oldClass())
            .map(each -> each.getValue().location)
            .orElse(jar.locationOf(need.source())),
        "classes of %s are relocated, but their old names are needed outside the jar, by %u",
        "bundle what needs them too, or leave them out of the relocation");
  }

  /** {@code aspect} tells this cause from the others that one relocation can have. */
  Cause ofRelocation(
      FindingKind kind, String oldName, String aspect, String predicate, String remedy) {
    Rewrite.Relocation relocation = jar.relocationOf(oldName).map(Map.Entry::getValue).orElse(null);
    if (relocation == null) {
      return Cause.choice(
          kind, "relocation, " + aspect, jar.locationOf(null), "a relocation " + predicate, remedy);
    }
    return Cause.choice(
        kind,
        "relocation " + relocation.pattern + ", " + aspect,
        relocation.location,
        "the relocation of " + relocation.pattern + ' ' + predicate,
        remedy);
  }

  /** Whatever relocation has renamed the references, one edit to the artifactSet mends them. */
  private Cause ofDangling(String oldName, ClassPathEntry source) {
    Optional<Execution> execution = jar.relocationOf(oldName).map(Map.Entry::getKey);
    return new Cause(
        FindingKind.MISSING_CLASS,
        "relocated and not bundled",
        execution.map(each -> each.id.location).orElse(jar.locationOf(source)),
        "a relocation renames references to %s, which %is not bundled",
        faults ->
            execution
                .map(each -> bundling.bundle(faults, each))
                .orElse(
                    Remedy.choice(
                        "bundle the library too, or leave its classes out of the relocation")));
  }

  /** For a whole library under its own name, which the jar's host may well supply. */
  Cause ofLibrary(Unmet need, ClassPathEntry source, Run run) {
    FindingKind kind = FindingKind.MISSING_CLASS;
    if (run.start == Run.Start.MANIFEST
        && builds.publishedView(jar.build).contains(jar.keyOf(source))) {
      return Cause.choice(
              kind,
              "only from the POM",
              jar.locationOf(source),
              "started on its own, the jar lacks %s, which only its POM brings",
              "bundle what is needed, or list it in the manifest's Class-Path, unless whatever runs"
                  + " the jar supplies it")
          .suppliedBy(HOST);
    }
    List<Execution> stripping = bundling.sideJarsStripping(source);
    if (!stripping.isEmpty()) {
      boolean isExcused = jar.built.isMain || run.start != Run.Start.OWN_CLASSES;
      return new Cause(
              kind,
              "reduced by a side jar",
              stripping.get(0).id.location,
              jar.built.isMain
                  ? "the dependency-reduced POM of a side jar strips the main jar of %s"
                  : "the dependency-reduced POM of another side jar strips this one of %s",
              faults -> bundling.keepPom())
          .suppliedBy(isExcused ? "its users may take the side jar, or bring the library" : "");
    }
    // Projects leave out what a library needs only for a feature that they do not use.
    boolean isNeededByModule =
        run.start == Run.Start.OWN_CLASSES && !need.reached().chain.hasCondition();
    return Cause.choice(
            kind,
            "not passed on",
            jar.locationOf(source),
            "users get %s neither in the jar nor from the published POM",
            "declare what is needed as a dependency of this module, or bundle it, unless whatever"
                + " runs the jar supplies it")
        .suppliedBy(isNeededByModule ? "" : HOST);
  }

  /** By the POMs, since the other module may be built after this one. */
  private Optional<ReactorModule> siblingHolding(Unmet need) {
    ArtifactKey library = jar.keyOf(requireNonNull(need.source()));
    for (ModuleBuild sibling : relocatingSiblings.get()) {
      for (Execution execution : sibling.jars.intoMainJar()) {
        boolean hasThatName =
            (execution.rewrite.rename(need.oldClass()) + ".class").equals(need.entry());
        if (hasThatName
            && !execution.rewrite.drops(library, need.oldEntry())
            && takes(sibling, execution, library)) {
          return Optional.of(sibling.module);
        }
      }
    }
    return Optional.empty();
  }

  private boolean takes(ModuleBuild sibling, Execution execution, ArtifactKey library) {
    try {
      return sibling.contents(execution).stream().anyMatch(each -> each.key().equals(library));
    } catch (CannotJudgeException e) {
      builds.debug.log("What " + sibling.module.name() + " bundles is not known.", e);
      return false;
    }
  }

  private List<ModuleBuild> findRelocatingSiblings() {
    List<ModuleBuild> siblings = new ArrayList<>();
    for (ReactorModule module : builds.reactor.modules()) {
      try {
        ModuleBuild sibling = builds.of(module);
        if (!module.id().equals(jar.build.module.id())
            && sibling.jars.intoMainJar().stream()
                .anyMatch(each -> !each.rewrite.relocations.isEmpty())) {
          siblings.add(sibling);
        }
      } catch (CannotJudgeException e) {
        builds.debug.log("The bundlers of " + module.name() + " are not known.", e);
      }
    }
    return siblings;
  }

  Cause ofVersion(Unmet need) {
    return versions.causeOf(ClassNames.ofEntry(need.entry()));
  }
}
