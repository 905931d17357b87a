package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The remedies for a library that the jar's users get neither in the jar nor beside it. */
final class BundlingRemedies {
  private static final String CHOICE =
      "bundle the library too, or narrow the relocation so that it leaves these classes alone";

  private final OpenJar jar;

  BundlingRemedies(OpenJar jar) {
    this.jar = jar;
  }

  /**
   * Bundles the libraries whose references the execution relocates, if nothing speaks against it.
   */
  Remedy bundle(List<Fault> faults, Execution execution) {
    ShadeOptions shade = execution.rewrite.shade;
    Set<Resolved> libraries = new LinkedHashSet<>();
    for (Fault fault : Lists.filter(faults, each -> each.isNeeded)) {
      Resolved node = jar.build.tree().get(jar.keyOf(requireNonNull(fault.source)));
      if (node == null
          || !Scopes.isCompileOrRuntime(node.scope)
          || jar.settings.providedByHost().test(node.key())) {
        return Remedy.choice(
            "narrow the relocation so that it leaves these classes alone, or change the library's"
                + " scope and bundle it");
      }
      libraries.add(node);
    }
    if (shade == null || libraries.isEmpty()) {
      return Remedy.choice(CHOICE);
    }
    libraries.addAll(strandedBeneath(libraries, execution));
    Set<BundlerEdit> edits = new LinkedHashSet<>();
    for (Resolved library : libraries) {
      if (!addEdits(library, libraries, shade, execution, edits)) {
        return Remedy.choice(CHOICE);
      }
    }
    if (edits.isEmpty()) {
      return Remedy.choice(CHOICE);
    }

    return Remedy.byEdits(new ArrayList<>(edits));
  }

  /** The reduced POM drops a bundled declaration, and with it all that users get through that. */
  private List<Resolved> strandedBeneath(Set<Resolved> bundled, Execution execution) {
    if (execution.reduction == null || execution.reduction.promotes()) {
      return emptyList();
    }
    Set<ArtifactKey> declared =
        Lists.mapToSet(Lists.filter(bundled, each -> each.route.isDirect()), Resolved::key);
    return Lists.filter(
        jar.build.tree().nodes(),
        each ->
            declared.contains(each.route.start.key())
                && Scopes.isCompileOrRuntime(each.scope)
                && !each.key().isPom()
                && !jar.isPredicted(each.key())
                && !each.isOrComesWith(jar.settings.providedByHost()));
  }

  /** False if an exclude keeps it out that is there for other libraries too. */
  private boolean addEdits(
      Resolved library,
      Set<Resolved> wanted,
      ShadeOptions shade,
      Execution execution,
      Set<BundlerEdit> edits) {
    for (ArtifactPattern exclude : Lists.filter(shade.excludes, each -> each.matches(library))) {
      if (!wanted.containsAll(
          Lists.filter(
              jar.build.tree().nodes(),
              each -> Scopes.isCompileOrRuntime(each.scope) && exclude.matches(each)))) {
        return false;
      }
      edits.add(
          BundlerEdit.of(
              BundlerEdit.Action.UNEXCLUDE_ARTIFACT,
              execution.id.name,
              exclude.location,
              exclude.text,
              emptyList()));
    }
    if (!shade.includes.isEmpty()
        && shade.includes.stream().noneMatch(each -> each.matches(library))) {
      String pattern = library.key().withoutType();
      edits.add(
          BundlerEdit.of(
              BundlerEdit.Action.INCLUDE_ARTIFACT,
              execution.id.name,
              shade.includes.get(0).location,
              pattern,
              emptyList()));
    }
    return true;
  }

  /** The executions of other jars whose reduced POM takes the library from this jar's users. */
  List<Execution> sideJarsStripping(ClassPathEntry library) {
    Resolved node = jar.build.tree().get(jar.keyOf(library));
    if (node == null
        || Execution.anyTakes(jar.built.executions, Resolved.declared(node.route.start))) {
      return emptyList();
    }
    Resolved declared = Resolved.declared(node.route.start);
    return Lists.filter(
        jar.build.jars.intoSideJars(),
        side -> side.reduction != null && side.reduction.removes().test(declared));
  }

  /**
   * Each execution starts from the author's POM, so once the last is off, an earlier one's counts.
   */
  Remedy keepPom() {
    List<Execution> reducing =
        Lists.filter(
            jar.build.jars.intoSideJars(),
            side -> side.reduction != null && !jar.build.contents(side).isEmpty());
    if (reducing.stream().anyMatch(side -> side.rewrite.shade == null)) {
      return Remedy.choice("set createDependencyReducedPom to false for the side jars");
    }
    return Remedy.byEdits(
        Lists.map(
            reducing,
            side ->
                BundlerEdit.of(
                    BundlerEdit.Action.KEEP_POM, side.id.name, side.id.location, "", emptyList())));
  }
}
