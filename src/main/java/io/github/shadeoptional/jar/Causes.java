package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Transformer;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.List;
import java.util.Optional;

/** Gives each need that is not met its cause. A cause is named only where it was seen. */
final class Causes {
  private final OpenJar jar;
  private final AbsenceCauses absences;
  private final Removals removals;
  private final TransformerRemedies transformers;

  Causes(OpenJar jar, ReactorBuild builds) {
    this.jar = jar;
    absences = new AbsenceCauses(jar, builds);
    removals = new Removals(jar);
    transformers = new TransformerRemedies(jar);
  }

  Cause of(Unmet need, Run run) {
    String oldClass = need.oldClass();
    switch (need.kind()) {
      case MISSING_CLASS:
      case MISSING_COMPUTED_CLASS:
        return absences.ofClass(need, run);
      case MISSING_MEMBER:
        return Cause.choice(
            FindingKind.MISSING_MEMBER,
            "",
            jar.locationOf(need.source()),
            "a member of a class of %s is missing",
            "");
      case SPLIT_PACKAGE:
        return absences.ofRelocation(
            FindingKind.MISSING_MEMBER,
            relocatedOf(need),
            "split",
            "splits a package of %s, whose classes need access to each other",
            "relocate all of the package, or none of it");
      case OTHER_VERSION:
        return ofOtherVersion(need);
      case ONE_SIDED:
        return ofOneSided(need);
      case LOST_PROVIDER:
        return ofProvider(need, run);
      case MISSING_FILE:
        return ofMissingFile(need, run);
      case OVERWRITTEN_FILE:
        return ofOverwritten(need);
      case OLD_NAME_IN_FILE:
        return ofOldNames(need);
      case RENAMED_KEY:
        return absences.ofRelocation(
            FindingKind.STALE_NAME,
            oldClass,
            "keys in " + need.oldEntry(),
            "rewrites a key in the code of %s, but not in its file",
            "give the relocation an exclude for the key, or give the module a copy of the file with"
                + " the new keys");
      case UNUSED_VERSION:
        return absences.ofVersion(need);
      case TURNED_KEY:
        return Cause.choice(
            FindingKind.OVERWRITTEN_FILE,
            need.oldEntry() + " merged",
            jar.locationOf(need.source()),
            "merging " + need.oldEntry() + " turns round which copy wins, and that of %s now loses",
            "set such keys in the application's own configuration, or give the module a merged copy"
                + " and have a filter leave out the others");
      case RENAMED_NATIVE_CLASS:
        return absences.ofRelocation(
            FindingKind.NATIVE_LIBRARY,
            oldClass,
            "native methods",
            "renames classes of %s that a native library knows by their old names",
            "leave that library out of the relocation, or " + wayToRelocate(oldClass));
      case MISNAMED_NATIVE_LIBRARY:
        return absences.ofRelocation(
            FindingKind.NATIVE_LIBRARY,
            oldClass,
            "file names",
            "changes the names under which the native libraries of %s are looked for",
            "rename those files in the jar, or leave that library out of the relocation");
    }
    throw new IllegalArgumentException(need.kind().name());
  }

  /** Of the two classes that a package has lost sight of, the one that has moved. */
  private String relocatedOf(Unmet need) {
    Provenance.Origin user =
        need.isRenamed() ? null : jar.origins.of(ClassNames.ofEntry(need.user()));
    return user == null ? need.oldClass() : user.name;
  }

  private Cause ofOtherVersion(Unmet need) {
    ClassPathEntry former = requireNonNull(need.source());
    ClassPathEntry winner = requireNonNull(need.other());
    return Cause.choice(
        FindingKind.MISSING_MEMBER,
        "copy of " + winner.name() + " for " + former.name(),
        jar.locationOf(winner),
        format(
            "two versions of a class: users get that of %s, and the module was built with that of"
                + " %s",
            jar.dependencies.describe(winner), jar.dependencies.describe(former)),
        "exclude one of the two dependencies, or align their versions");
  }

  private Cause ofOneSided(Unmet need) {
    return absences.ofRelocation(
        FindingKind.MISSING_MEMBER,
        need.oldClass(),
        "one side",
        "renames a type in the jar, but not in %s, which shares it",
        "leave that type out of the relocation, or bundle the library too");
  }

  private Cause ofProvider(Unmet need, Run run) {
    FindingKind kind = FindingKind.LOST_SERVICE;
    ClassPathEntry source = requireNonNull(need.source());
    String provider = need.oldClass();
    if (!jar.bundles(source)) {
      if (run.comparison.after.path.has(provider)) {
        String service = FileKinds.serviceOf(need.oldEntry());
        return absences.ofRelocation(
            kind,
            service,
            "provider outside",
            "renames a service, but not its provider in %s",
            "bundle that library too, or leave the service out of the relocation");
      }
      return absences.ofLibrary(need, source, run).as(kind);
    }
    Optional<Cause> ofFile = removals.byFilter(kind, "a service file", source, need.oldEntry());
    // Whoever has left out the file on purpose does not want the provider's class either.
    boolean isOnPurpose =
        ofFile.isPresent()
            && (ofFile.get().excuses.choiceStands || !ofFile.get().excuses.supplier.isEmpty());
    if (jar.origins.inJar(provider) == null && !isOnPurpose) {
      return removals.of(kind, "providers", source, provider + ".class");
    }
    return ofFile.orElseGet(() -> ofServiceFile(need, source));
  }

  private Cause ofServiceFile(Unmet need, ClassPathEntry source) {
    boolean isMerged =
        !jar.built.executions.isEmpty()
            && jar.built.executions.stream().allMatch(each -> each.rewrite.mergesServices());
    boolean isInJar =
        jar.content.archive.has(need.entry()) || jar.content.archive.has(need.oldEntry());
    if (isMerged || !isInJar) {
      return Cause.choice(
          FindingKind.LOST_SERVICE,
          "not listed",
          jar.locationOf(source),
          "the jar does not list providers of %s under the name that is asked for",
          "give the module a service file of its own under that name");
    }
    List<String> listed = jar.content.services().get(FileKinds.serviceOf(need.entry()));
    boolean isOverwritten = listed != null && !listed.contains(need.oldClass());
    return new Cause(
        FindingKind.LOST_SERVICE,
        isOverwritten ? "overwritten" : "old names",
        jar.locationOf(source),
        isOverwritten
            ? "service files of %s are overwritten by others of the same name"
            : "service files of %s still have the old names of relocated classes",
        faults -> transformers.mergeServices());
  }

  private Cause ofMissingFile(Unmet need, Run run) {
    FindingKind kind = FindingKind.MISSING_FILE;
    ClassPathEntry source = requireNonNull(need.source());
    String placeInJar = jar.origins.configuredName(need.oldEntry());
    boolean liesElsewhere =
        jar.bundles(source)
            ? jar.content.archive.has(placeInJar)
            : run.comparison.after.path.entries.contains(source);
    if (liesElsewhere) {
      return absences.ofRelocation(
          kind,
          need.oldEntry(),
          "files",
          "parts files of %s from the code that looks for them",
          "relocate the files and their readers together, or neither");
    }
    Optional<Transformer> swallowing = transformerOf(need.oldEntry());
    if (swallowing.isPresent()
        && jar.bundles(source)
        && Removals.filtersOf(jar, source, need.oldEntry()).isEmpty()) {
      return Cause.choice(
          kind,
          "transformer of " + need.oldEntry(),
          swallowing.get().location,
          "a transformer takes the file of %s, and writes none",
          "give the module a merged copy of its own, and do without that transformer");
    }
    return jar.bundles(source)
        ? removals.of(kind, "files", source, need.oldEntry())
        : absences.ofLibrary(need, source, run).as(kind);
  }

  private Cause ofOverwritten(Unmet need) {
    ClassPathEntry source = requireNonNull(need.source());
    List<Removals.Hit> filters = Removals.filtersOf(jar, source, need.oldEntry());
    if (!filters.isEmpty()) {

      return removals
          .byFilter(FindingKind.MISSING_FILE, "files", source, need.oldEntry())
          .get()
          .chosenOutright("a filter is how one chooses the copy that wins");
    }
    if (!jar.bundles(source)) {
      return Cause.choice(
              FindingKind.OVERWRITTEN_FILE,
              need.oldEntry() + " outside",
              jar.locationOf(source),
              format(
                  "the copy of %s in %%s, outside the jar, no longer comes first or is not there",
                  need.oldEntry()),
              "bundle that library too, or have a filter leave out the other copy")
          .suppliedBy("whatever runs the jar may put that library first");
    }
    return new Cause(
        FindingKind.OVERWRITTEN_FILE,
        need.oldEntry(),
        jar.locationOf(source),
        format(
            "%s of %%s is overwritten by that of %s",
            ClassNames.simpleName(need.oldEntry()), requireNonNull(need.other()).name()),
        faults ->
            source.library == null && !Conventions.ofFile(need.oldEntry()).isPresent()
                ? Remedy.choice(
                    "have a filter, or the unpackOptions of an assembly, leave out "
                        + need.entry()
                        + " of "
                        + requireNonNull(need.other()).name())
                : transformers.merge(need.oldEntry(), source));
  }

  private Cause ofOldNames(Unmet need) {
    boolean isRewrittenByTransformer =
        Conventions.ofFile(need.oldEntry()).filter(each -> each.relocatesNames).isPresent();
    return new Cause(
        FindingKind.STALE_NAME,
        need.oldEntry(),
        jar.relocationOf(need.oldClass())
            .map(each -> each.getValue().location)
            .orElse(jar.locationOf(need.source())),
        ClassNames.simpleName(need.entry()) + " names relocated classes of %s by their old names",
        faults ->
            isRewrittenByTransformer
                ? transformers.merge(need.oldEntry(), need.source())
                : Remedy.choice(
                    "leave those classes out of the relocation, or give the module a copy of the"
                        + " file with the new names"));
  }

  private static String wayToRelocate(String nativeClass) {
    return Lists.first(
            Conventions.ALL,
            each ->
                !each.nativePackage.isEmpty() && nativeClass.startsWith(each.nativePackage + '/'))
        .map(
            each ->
                format(
                    "only put a prefix before %s, and give its native libraries that prefix too",
                    Words.javaName(each.nativePackage)))
        .orElse("build its native code for the new names");
  }

  private Optional<Transformer> transformerOf(String file) {
    List<Transformer> configured =
        Lists.flatMap(
            jar.built.executions,
            each -> each.rewrite.shade == null ? emptyList() : each.rewrite.shade.transformers);
    return Conventions.ofFile(file)
        .filter(convention -> !convention.namesResource)
        .flatMap(
            convention ->
                Lists.first(
                    configured, each -> each.implementation.endsWith(convention.transformer)));
  }
}
