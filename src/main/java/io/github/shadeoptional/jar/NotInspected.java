package io.github.shadeoptional.jar;

import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.linker.program.Linker;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Says what was not looked at, so that silence never passes for a clean result. */
final class NotInspected {
  private static final Facts FACTS = Facts.notNeeded("no fault was seen there");

  private final OpenJar jar;
  private final Faults faults;

  NotInspected(OpenJar jar, Faults faults) {
    this.jar = jar;
    this.faults = faults;
  }

  void addAll(List<Run> runs, Launcher launcher, Linker linker) {
    Set<String> classes =
        new TreeSet<>(Lists.map(linker.unreadableInJdk(), name -> name + ".class"));
    Set<String> files = new TreeSet<>();
    for (Run run : runs) {
      run.comparison.after.path.entries.forEach(entry -> classes.addAll(entry.unreadable));
      files.addAll(run.comparison.unreadFiles);
    }
    add(
        "classes",
        classes,
        "class files cannot be read, so nothing is known of them",
        "leave them out if they are damaged, or use a later release of this plugin if their format"
            + " is new");
    add(
        "files",
        files,
        "files are damaged, so the names in them were not read",
        "build the jar again, and see whether the library's own copy is sound");
    add(
        "origins",
        Lists.map(jar.origins.unknown(), jar.content::entryOf),
        "classes come neither from the module nor from a dependency, so there is nothing to compare"
            + " them with",
        "declare their library as a dependency");
    add(
        "Class-Path",
        launcher.unknownJars,
        "jars on the manifest's Class-Path are neither there nor dependencies, so they were not"
            + " read",
        "");
    for (Coordinates library : jar.dependencies.absent) {
      Cause cause =
          cause(
              "dependencies",
              "the jars of dependencies are not available, so references to them were not followed",
              "build the module with its dependencies (-am)");
      faults.add(
          cause, new Fault(library.key().artifactId + ".jar", null, library.toString(), FACTS));
    }
  }

  private void add(String subject, Collection<String> entries, String what, String remedy) {
    for (String entry : entries) {
      faults.add(cause(subject, what, remedy), new Fault(entry, null, entry, FACTS));
    }
  }

  private Cause cause(String subject, String what, String remedy) {
    return Cause.choice(FindingKind.NOT_INSPECTED, subject, jar.locationOf(null), what, remedy);
  }

  void addRepackaging(Convention by) {
    add(
        "repackaged",
        singleton(jar.built.fileName()),
        by.library + " has repackaged the jar after it was bundled, so its classes were not read",
        "bundle with one of the two, or give the repackaged jar a classifier");
  }
}
