package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the classes under META-INF/versions that no JVM takes any more. */
final class VersionedClasses {
  private static final Facts FACTS =
      Facts.notNeeded("the JVM takes the classes for older versions of Java instead");

  private final OpenJar jar;
  private final ClassPathEntry content;
  private final Supplier<List<String>> misnamed = new Lazy<>(this::findMisnamed);
  private final Supplier<Cause> lostAttribute = new Lazy<>(this::findLostAttribute);

  VersionedClasses(OpenJar jar) {
    this.jar = jar;
    content = jar.content;
  }

  void addTo(Faults faults) {
    Set<String> underOldNames = new HashSet<>(misnamed.get());
    for (String entry : entries()) {
      ClassPathEntry source = sourceOf(entry);
      if (content.isMultiRelease ? underOldNames.contains(entry) : wasTaken(entry, source)) {
        faults.add(causeOf(ClassNames.ofEntry(entry)), new Fault(entry, source, entry, FACTS));
      }
    }
  }

  private List<String> entries() {
    return Lists.flatMap(content.versioned.values(), each -> each);
  }

  private boolean wasTaken(String entry, @Nullable ClassPathEntry source) {
    return source == null
        || source.library == null
        || (source.isMultiRelease && !cameMisnamed(entry, source));
  }

  /** Also for a class that is missing because it is only there. */
  Cause causeOf(String oldName) {
    if (!content.isMultiRelease) {
      return lostAttribute.get();
    }
    ClassPathEntry source =
        content.versioned.containsKey(oldName) ? sourceOf(content.entryOf(oldName)) : null;
    Location location =
        jar.relocationOf(oldName)
            .map(each -> each.getValue().location)
            .orElse(jar.declarationOf(source));
    return new Cause(
        FindingKind.MULTI_RELEASE,
        "old names",
        location,
        "versioned classes of %s keep their old names, so the JVM does not take them for the"
            + " relocated ones",
        faults -> relocatingFolders());
  }

  private Cause findLostAttribute() {
    return new Cause(
        FindingKind.MULTI_RELEASE,
        "attribute",
        jar.locationOf(null),
        "the jar has lost the attribute Multi-Release, so the versioned classes of %s are never"
            + " used",
        faults -> settingAttribute());
  }

  private Remedy settingAttribute() {
    Optional<String> filtered = Lists.first(entries(), this::hasFilteredBase);
    if (filtered.isPresent()) {
      return Remedy.choice(
          "have the filter exclude "
              + filtered.get()
              + " too, since it leaves out that class, and then set Multi-Release");
    }
    Remedy attribute = new TransformerRemedies(jar).setMultiRelease();
    if (misnamed.get().isEmpty()) {
      return attribute;
    }
    List<BundlerEdit> folders = relocatingFolders().edits();
    if (attribute.edits().isEmpty() || folders.isEmpty()) {
      return Remedy.choice(
          "have a filter exclude META-INF/versions/**, since they also keep their old names, or"
              + " relocate their folders and set the attribute");
    }
    return Remedy.byEdits(Lists.concat(folders, attribute.edits()));
  }

  private boolean hasFilteredBase(String entry) {
    ClassPathEntry source = sourceOf(entry);
    String base = ClassNames.ofEntry(entry) + ".class";
    return source != null
        && source.archive.has(base)
        && !Removals.filtersOf(jar, source, base).isEmpty();
  }

  /** One relocation for all releases of Java, so that it outlasts a new version of the library. */
  private Remedy relocatingFolders() {
    Set<BundlerEdit> edits = new LinkedHashSet<>();
    for (String entry : misnamed.get()) {
      Map.Entry<Execution, Rewrite.Relocation> by =
          jar.relocationOf(ClassNames.ofEntry(entry)).orElse(null);
      if (by != null && by.getKey().rewrite.shade != null && by.getValue().isPlain()) {
        Rewrite.Relocation relocation = by.getValue();
        edits.add(
            BundlerEdit.of(
                BundlerEdit.Action.RELOCATE_VERSIONED,
                by.getKey().id.name,
                relocation.location,
                relocation.pattern.replace('.', '/'),
                singletonList(relocation.shadedPattern.replace('.', '/'))));
      }
    }
    return edits.isEmpty()
        ? Remedy.choice(
            "relocate their folders too where the classes are relocated, or have a filter exclude"
                + " META-INF/versions/**")
        : Remedy.byEdits(new ArrayList<>(edits));
  }

  @Nullable ClassPathEntry sourceOf(String entry) {
    String className = ClassNames.ofEntry(entry);
    for (ClassPathEntry each : jar.before.entries) {
      if (each.versioned.getOrDefault(className, emptyList()).contains(entry)
          && jar.bundles(each)) {
        return each;
      }
    }
    Provenance.Origin origin = jar.origins.of(className);
    return origin == null ? null : origin.entry;
  }

  /**
   * Those that this module's relocations have left behind. What a library or a sibling brings that
   * way is its own affair.
   */
  private List<String> findMisnamed() {
    if (!jar.origins.renamesAny()) {
      return emptyList();
    }
    return Lists.filter(
        entries(), entry -> isMisnamed(entry, content) && !cameMisnamed(entry, sourceOf(entry)));
  }

  private static boolean cameMisnamed(String entry, @Nullable ClassPathEntry source) {
    return source != null
        && source.library != null
        && source.archive.has(entry)
        && isMisnamed(entry, source);
  }

  private static boolean isMisnamed(String entry, ClassPathEntry holder) {
    return ClassFile.withoutCode(holder.archive.read(entry))
        .filter(file -> !file.name.equals(ClassNames.ofEntry(entry)))
        .isPresent();
  }
}
