package io.github.shadeoptional.jar;

import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;

/** Finds the relocations in the module's own POM that have renamed nothing. */
final class UnusedRelocations {
  private static final Facts FACTS = Facts.notNeeded("the jar works without that relocation");

  private final OpenJar jar;

  UnusedRelocations(OpenJar jar) {
    this.jar = jar;
  }

  /**
   * A relocation that a parent has is for other modules too, and one on the plugin for other jars.
   */
  void addTo(Faults faults) {
    for (Execution execution : jar.built.executions) {
      for (Rewrite.Relocation relocation : execution.rewrite.relocations) {
        if (relocation.isPlain()
            && relocation.location.inSameFileAs(jar.build.module.pom)
            && !matchesInput(relocation)
            && !showsInJar(relocation)
            && !showsInPlainWord(relocation)) {
          Cause cause =
              Cause.choice(
                  FindingKind.UNUSED_RELOCATION,
                  relocation.pattern,
                  relocation.location,
                  "a relocation matches nothing",
                  "correct or remove it");
          faults.add(
              cause,
              new Fault(
                  relocation.pattern.replace('.', '/'),
                  null,
                  "no class, file or reference starts with '" + relocation.pattern + "'",
                  FACTS));
        }
      }
    }
  }

  private boolean matchesInput(Rewrite.Relocation relocation) {
    for (ClassPathEntry source : jar.before.entries) {
      String prefix = relocation.pattern.replace('.', '/');
      boolean mayMatch =
          source.packages.stream()
              .anyMatch(folder -> folder.startsWith(prefix) || prefix.startsWith(folder));
      if ((mayMatch && source.classes().stream().anyMatch(name -> name.startsWith(prefix)))
          || source.files.stream().anyMatch(file -> file.startsWith(prefix))) {
        return true;
      }
    }
    return false;
  }

  /**
   * It may be meant for references to an optional library, for strings, or for versioned classes.
   */
  private boolean showsInJar(Rewrite.Relocation relocation) {
    String prefix = relocation.shadedPattern.replace('.', '/');
    Predicate<String> isRenamed = name -> name.replace('.', '/').startsWith(prefix);
    for (String name : jar.content.classes()) {
      ClassFile file = jar.content.classFile(name);
      if (file != null
          && (file.links().stream().anyMatch(link -> link.startsWith(prefix))
              || file.texts().stream().anyMatch(isRenamed))) {
        return true;
      }
    }
    return jar.content.archive.entries().stream().anyMatch(entry -> entry.startsWith(prefix));
  }

  /**
   * A parsed class keeps no string without a dot or a slash, such as the name of a native library.
   */
  private boolean showsInPlainWord(Rewrite.Relocation relocation) {
    return relocation.shadedPattern.matches("[^./]+")
        && jar.content.classes().stream()
            .anyMatch(
                name ->
                    new String(jar.content.read(name), StandardCharsets.ISO_8859_1)
                        .contains(relocation.shadedPattern));
  }
}
