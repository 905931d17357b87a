package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.Comparison;
import io.github.shadeoptional.jar.needs.Host;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.linker.program.Roots;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Sets up the ways in which one jar is run. */
final class Runs {
  private final OpenJar jar;
  private final Linker linker;
  final List<ClassPathEntry> provided;

  Runs(OpenJar jar, Linker linker) {
    this.jar = jar;
    this.linker = linker;
    provided =
        jar.dependencies.providedByUsers(
            Lists.mapToSet(Lists.concat(jar.taken, jar.held()), jar::keyOf),
            jar.settings.providedByHost());
  }

  /** What the published POM gives. A side jar's users exclude what it holds. */
  List<ClassPathEntry> received() {
    List<ClassPathEntry> received = jar.dependencies.received();
    if (!jar.built.isMain) {
      Set<ArtifactKey> inside = Lists.mapToSet(Lists.concat(jar.taken, jar.held()), jar::keyOf);
      received.removeIf(library -> inside.contains(jar.keyOf(library)));
    }
    return received;
  }

  Optional<Run> fromEntryPoints() {
    Roots roots = new Roots();
    jar.settings.entryPoints().forEach(each -> roots.publicClasses.addAll(each.classesIn(jar)));
    return roots.publicClasses.isEmpty()
        ? Optional.empty()
        : Optional.of(new Run(Run.Start.ENTRY_POINTS, compare(received(), roots), false));
  }

  Run asDependency() {
    List<ClassPathEntry> received = received();
    Roots roots = new Roots();
    roots.wholeClasses.addAll(Lists.filter(jar.content.classes(), jar.origins::isOwn));
    if (!roots.wholeClasses.isEmpty()) {
      return new Run(Run.Start.OWN_CLASSES, compare(received, roots), true);
    }
    addPublicClasses(roots);
    return new Run(Run.Start.LIBRARIES, compare(received, roots), true);
  }

  private void addPublicClasses(Roots roots) {
    jar.origins
        .libraries()
        .forEach(
            (library, classes) -> {
              Resolved node = jar.build.tree().get(jar.keyOf(library));
              if (node != null && !node.route.isDirect()) {
                return;
              }
              for (String name : classes) {
                ClassFile file = jar.content.classFile(name);
                if (file != null && file.is(Opcodes.ACC_PUBLIC)) {
                  roots.publicClasses.add(name);
                }
              }
            });
  }

  /** The class path of a jar that the JVM starts: its own, and what its manifest lists. */
  ClassPath pathOfLauncher(Launcher launcher) {
    return path(launcher.classPath(linker));
  }

  Run asLaunched(Launcher launcher, Roots roots) {
    return new Run(
        Run.Start.MANIFEST,
        compare(Lists.concat(launcher.classPath(linker), leftToHost()), roots),
        false);
  }

  private ClassPath path(List<ClassPathEntry> beside) {
    List<ClassPathEntry> entries = Lists.concat(singleton(jar.content), jar.nested);
    entries.addAll(beside);
    entries.addAll(provided);
    return linker.classPath(entries);
  }

  private Comparison compare(List<ClassPathEntry> beside, Roots roots) {
    List<ClassPathEntry> fromHost =
        Lists.filter(
            provided, library -> !beside.contains(library) && !jar.nested.contains(library));
    Host host = new Host(fromHost, Lists.filter(fromHost, jar.held()::contains));
    return new Comparison(jar.content, jar.origins, jar.before, path(beside), roots, host);
  }

  /**
   * A jar whose own code needs a provided library is not started on its own. What its excludes name
   * is the host's too.
   */
  private List<ClassPathEntry> leftToHost() {
    List<ArtifactPattern> excludes =
        Lists.flatMap(
            jar.built.executions,
            each -> each.rewrite.shade == null ? emptyList() : each.rewrite.shade.excludes);
    if (excludes.isEmpty() || !usesProvidedLibrary()) {
      return emptyList();
    }
    return Lists.filter(
        jar.before.entries,
        library -> {
          Resolved node = jar.build.tree().get(jar.keyOf(library));
          return node != null
              && !jar.bundles(library)
              && excludes.stream().anyMatch(exclude -> exclude.matches(node));
        });
  }

  private boolean usesProvidedLibrary() {
    for (String name : Lists.filter(jar.content.classes(), jar.origins::isOwn)) {
      ClassFile file = jar.content.classFile(name);
      if (file != null && file.links().stream().anyMatch(this::isOfProvidedLibrary)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOfProvidedLibrary(String className) {
    ClassPathEntry library = jar.before.entryWith(className);
    Resolved node = library == null ? null : jar.build.tree().get(jar.keyOf(library));
    return node != null && node.scope.equals(Scopes.PROVIDED);
  }
}
