package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the classes under META-INF/versions that no JVM takes any more. */
final class VersionedClasses {
  /** The one cause for all of them, also for a class that is missing because it is only there. */
  final Supplier<Cause> cause = new Lazy<>(this::findCause);

  private final OpenJar jar;
  private final ClassPathEntry content;

  VersionedClasses(OpenJar jar) {
    this.jar = jar;
    content = jar.content;
  }

  void addTo(Faults faults) {
    content.versioned.forEach(
        (className, entries) -> {
          for (String entry : entries) {
            ClassPathEntry source = sourceOf(entry);
            boolean isUnused =
                content.isMultiRelease
                    ? isUnderOldName(entry)
                    : source == null || source.library == null || source.isMultiRelease;
            if (isUnused) {
              faults.add(cause.get(), new Fault(entry, source, entry, content.isMultiRelease));
            }
          }
        });
  }

  private Cause findCause() {
    List<String> entries = Lists.flatMap(content.versioned.values(), each -> each);
    Optional<String> misnamed = Lists.first(entries, this::isUnderOldName);
    Location location = jar.locationOf(null);
    if (content.isMultiRelease) {
      return Cause.choice(
          FindingKind.MULTI_RELEASE,
          "old names",
          location,
          "versioned classes of %s keep their old names, so the JVM does not take them for the relocated ones",
          "relocate their folders too"
              + misnamed.map(this::example).orElse("")
              + ", or have a filter exclude META-INF/versions/**");
    }
    String size = Words.size(entries.stream().mapToLong(content.archive::packedSize).sum());
    Remedy remedy =
        misnamed.isPresent()
            ? Remedy.choice(
                "have a filter exclude META-INF/versions/**, since they also keep their old names, or relocate their folders and set the attribute")
            : new TransformerRemedies(jar)
                .setMultiRelease(new ModuleDescriptors(jar).exclusionsOfVersioned());
    return new Cause(
        FindingKind.MULTI_RELEASE,
        "attribute",
        location,
        "the jar has lost the attribute Multi-Release, so "
            + size
            + " of versioned classes of %s are never used",
        Cause.Leniency.NEVER,
        faults -> remedy);
  }

  private String example(String entry) {
    String folder = ClassNames.packageOf(entry);
    String moved =
        folder.replace(
            ClassNames.packageOf(ClassNames.ofEntry(entry)), ClassNames.packageOf(realName(entry)));
    return ", as " + folder + " to " + moved;
  }

  @Nullable ClassPathEntry sourceOf(String entry) {
    Provenance.Origin origin = jar.origins.of(ClassNames.ofEntry(entry));
    String className = ClassNames.ofEntry(entry);
    return Lists.first(
            jar.before.entries,
            each ->
                each.versioned.getOrDefault(className, emptyList()).contains(entry)
                    && jar.bundles(each))
        .orElse(origin == null ? null : origin.entry);
  }

  private String realName(String entry) {
    return ClassFile.withoutCode(content.archive.read(entry))
        .map(file -> file.name)
        .orElse(ClassNames.ofEntry(entry));
  }

  private boolean isUnderOldName(String entry) {
    return !realName(entry).equals(ClassNames.ofEntry(entry));
  }
}
