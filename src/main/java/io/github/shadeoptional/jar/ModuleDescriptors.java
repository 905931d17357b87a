package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ModuleDescriptor;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import java.util.List;
import java.util.Optional;

/** Finds a library's module-info.class that now speaks for the whole jar. */
final class ModuleDescriptors {
  private static final Facts FACTS = Facts.notNeeded("only the module path reads a descriptor");

  private final OpenJar jar;

  ModuleDescriptors(OpenJar jar) {
    this.jar = jar;
  }

  void addTo(Faults faults) {
    for (String entry : descriptorsOf(jar.content)) {
      Optional<ClassPathEntry> source =
          jar.content.isMultiRelease || !ClassNames.isVersioned(entry)
              ? libraryWith(entry)
              : Optional.empty();
      if (source.isPresent()) {
        Cause cause =
            new Cause(
                FindingKind.FOREIGN_MODULE,
                "",
                jar.locationOf(source.get()),
                "the module descriptor of %s now speaks for the whole jar",
                all -> remedy());
        faults.add(
            cause,
            new Fault(
                entry,
                source.get(),
                entry + " names the module " + nameIn(jar.content, entry),
                FACTS));
      }
    }
  }

  private Remedy remedy() {
    List<BundlerEdit> edits = exclusions();
    return edits.isEmpty()
        ? Remedy.choice(
            "exclude module-info.class, also under META-INF/versions, where the libraries are"
                + " unpacked")
        : Remedy.byEdits(edits);
  }

  /**
   * Of all libraries, since the next one's would take the place of the first. The module's own
   * stays.
   */
  private List<BundlerEdit> exclusions() {
    Execution last = jar.lastExecution().filter(each -> each.rewrite.shade != null).orElse(null);
    if (last == null) {
      return emptyList();
    }
    List<ClassPathEntry> having =
        Lists.filter(jar.sources(), each -> !descriptorsOf(each).isEmpty());
    List<String> artifacts = singletonList("*:*");
    if (having.stream().anyMatch(this::hasOwnDescriptor)) {
      artifacts =
          Lists.map(
              Lists.filter(having, each -> each.library != null),
              each -> jar.keyOf(each).withoutType());
    }
    return Lists.map(
        artifacts,
        artifact ->
            BundlerEdit.of(
                BundlerEdit.Action.EXCLUDE_FILES,
                last.id.name,
                last.id.location,
                artifact,
                singletonList("**/module-info.class")));
  }

  /** One that was unpacked among the module's classes is still the library's. */
  private boolean hasOwnDescriptor(ClassPathEntry source) {
    return source.library == null
        && descriptorsOf(source).stream()
            .anyMatch(entry -> !libraryNamed(nameIn(source, entry)).isPresent());
  }

  private Optional<ClassPathEntry> libraryWith(String entry) {
    return libraryNamed(nameIn(jar.content, entry));
  }

  private Optional<ClassPathEntry> libraryNamed(String module) {
    return Lists.first(
        jar.sources(),
        source ->
            source.library != null
                && descriptorsOf(source).stream()
                    .anyMatch(each -> nameIn(source, each).equals(module)));
  }

  private static List<String> descriptorsOf(ClassPathEntry source) {
    return Lists.filter(source.files, ClassNames::isModuleDescriptor);
  }

  private static String nameIn(ClassPathEntry source, String entry) {
    return new ModuleDescriptor(source.archive.read(entry)).name;
  }
}
