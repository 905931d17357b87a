package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the classes that keep their names, while a relocation has changed the types that their
 * users see.
 */
final class AlteredClasses {
  private final OpenJar jar;
  private final Map<ClassPathEntry, List<String>> unrelocated;

  AlteredClasses(OpenJar jar, UnrelocatedLibraries libraries) {
    this.jar = jar;
    unrelocated = libraries.classes;
  }

  void addTo(Faults faults) {
    if (!jar.origins.renamesAny()) {
      return;
    }
    unrelocated.forEach(
        (library, classes) -> {
          for (String name :
              Lists.filter(
                  classes, each -> library.checksumOf(each) != jar.content.checksumOf(each))) {
            RelocatedTypes.firstLinkedIn(name, jar)
                .ifPresent(
                    use ->
                        faults.add(
                            causeOf(use),
                            new Fault(
                                name + ".class", library, use.sentence, Facts.OF_UNSEEN_USERS)));
          }
        });
  }

  private Cause causeOf(RelocatedTypes.Use use) {
    Optional<Map.Entry<Execution, Rewrite.Relocation>> by = jar.relocationOf(use.oldType);
    return new Cause(
        FindingKind.ALTERED_CLASS,
        "",
        by.map(each -> each.getValue().location).orElse(jar.locationOf(null)),
        "classes of %s keep their names and have relocated types, so they break a user's own copy"
            + " of that library",
        faults -> remedy(faults, by));
  }

  /** The packages go where the relocation has put their neighbours. */
  private Remedy remedy(List<Fault> faults, Optional<Map.Entry<Execution, Rewrite.Relocation>> by) {
    List<String> leftOver =
        Lists.flatMap(
            Lists.mapDistinct(faults, each -> each.source),
            library -> unrelocated.getOrDefault(library, emptyList()));
    List<String> packages = AllowedPackages.topPackages(leftOver);
    if (!by.isPresent()
        || by.get().getKey().rewrite.shade == null
        || !by.get().getValue().isPlain()
        || packages.contains("")
        || leftOver.stream().anyMatch(this::isExcluded)) {
      return Remedy.choice(
          "relocate those classes too, or leave the types that they use out of the relocation");
    }
    Rewrite.Relocation relocation = by.get().getValue();
    String pattern = Words.javaName(relocation.pattern).replaceFirst("\\.$", "");
    String shaded = Words.javaName(relocation.shadedPattern).replaceFirst("\\.$", "");
    String prefix =
        shaded.endsWith('.' + pattern)
            ? shaded.substring(0, shaded.length() - pattern.length())
            : shaded.substring(0, shaded.lastIndexOf('.') + 1);
    return Remedy.byEdits(
        Lists.map(
            packages,
            name ->
                BundlerEdit.of(
                    BundlerEdit.Action.RELOCATE,
                    by.get().getKey().id.name,
                    relocation.location,
                    name + '.',
                    singletonList((prefix.isEmpty() ? shaded + '.' : prefix) + name + '.'))));
  }

  /**
   * A pattern matches it, so the includes or the excludes of that relocation have kept its name on
   * purpose.
   */
  private boolean isExcluded(String className) {
    return jar.built.executions.stream()
        .flatMap(each -> each.rewrite.relocations.stream())
        .anyMatch(each -> className.startsWith(each.pattern.replace('.', '/')));
  }
}
