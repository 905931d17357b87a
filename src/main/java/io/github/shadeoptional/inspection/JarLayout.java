package io.github.shadeoptional.inspection;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.usage.Archive;
import io.github.shadeoptional.usage.ClassFile;
import io.github.shadeoptional.usage.ClassNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Finds the faults that show in a jar's entries: signatures, versions, descriptors and packages.
 */
final class JarLayout {
  private final Comparison comparison;
  private final ClassPathEntry jar;
  private final FaultCollector faults;
  private final Map<ClassPathEntry, String> rootPackages = new HashMap<>();

  JarLayout(Comparison comparison, FaultCollector faults) {
    this.comparison = comparison;
    this.jar = comparison.jar;
    this.faults = faults;
  }

  private Optional<ClassPathEntry> source(Predicate<ClassPathEntry> has) {
    return Lists.first(
        comparison.before.parts,
        part -> part.library != null && comparison.isBundled(part) && has.test(part));
  }

  void checkSignatures() {
    Optional<String> refusal = jar.signatures.isEmpty() ? Optional.empty() : refusalByJvm();
    for (String entry : jar.signatures) {
      ClassPathEntry source =
          source(
                  part ->
                      part.archive.has(entry)
                          && Arrays.equals(part.archive.read(entry), jar.archive.read(entry)))
              .orElse(null);
      boolean hasBlock =
          Stream.of("RSA", "DSA", "EC")
              .anyMatch(kind -> jar.archive.has(entry.substring(0, entry.length() - 2) + kind));
      if (hasBlock && (source != null || refusal.isPresent())) {
        faults.add(
            FaultCause.of(
                WarningKind.STALE_SIGNATURE,
                source,
                "the signature of "
                    + (source == null ? "the jar" : source.name())
                    + " no longer matches"
                    + refusal
                        .map(text -> ", so the JVM refuses the whole jar")
                        .orElse(", although this JDK does not verify it"),
                "leave the signature files out",
                Remedies.filter(
                    null,
                    "exclude",
                    "META-INF/*.SF",
                    "META-INF/*.DSA",
                    "META-INF/*.RSA",
                    "META-INF/*.EC")),
            refusal.isPresent(),
            entry,
            entry + refusal.map(text -> " (" + text + ")").orElse(""));
      }
    }
  }

  /** The JVM's own verifier is the judge. */
  private Optional<String> refusalByJvm() {
    byte[] buffer = new byte[8192];
    try (JarFile verified = new JarFile(jar.archive.file.toFile(), true)) {
      for (JarEntry entry : Collections.list(verified.entries())) {
        try (InputStream in = verified.getInputStream(entry)) {
          // A digest is compared at the end of its entry.
          for (long read = 0, length = 0;
              length >= 0 && read <= Archive.LARGEST_ENTRY;
              read += length) {
            length = in.read(buffer);
          }
        }
      }
      return Optional.empty();
    } catch (SecurityException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Archive.unreadable(jar.archive.file, e);
    }
  }

  void checkVersions() {
    Map<Optional<ClassPathEntry>, List<String>> byLibrary =
        Lists.group(jar.versioned, this::sourceOfVersioned);
    byLibrary.forEach(
        (source, entries) -> {
          ClassPathEntry part = source.orElse(null);
          String name = part == null ? "the module" : part.name();
          List<String> misnamed = Lists.filter(entries, this::isUnderOldName);
          if (jar.isMultiRelease) {
            FaultCause cause =
                FaultCause.of(
                    WarningKind.MULTI_RELEASE,
                    part,
                    "versioned classes of "
                        + name
                        + " keep their old names, so the JVM does not take them for the relocated ones",
                    "relocate their folder too, as in this relocation for each release and package",
                    misnamed.isEmpty() ? "" : relocationOf(misnamed.get(0)));
            misnamed.forEach(entry -> faults.add(cause, true, entry, entry));
          } else if (part == null || part.isMultiRelease) {
            FaultCause cause =
                FaultCause.of(
                    WarningKind.MULTI_RELEASE,
                    part,
                    format(
                        "the jar has lost the attribute Multi-Release, so %s of versioned classes of %s are never used",
                        Words.size(entries.stream().mapToLong(jar.archive::packedSize).sum()),
                        name),
                    misnamed.isEmpty()
                        ? "set the attribute"
                        : "leave them out, since they also keep their old names",
                    misnamed.isEmpty()
                        ? Remedies.MULTI_RELEASE
                        : Remedies.filter(part, "exclude", "META-INF/versions/**"));
            entries.forEach(entry -> faults.add(cause, false, entry, entry));
          }
        });
  }

  private Optional<ClassPathEntry> sourceOfVersioned(String entry) {
    Provenance.Origin origin = comparison.origins.of(Archive.className(entry));
    Optional<ClassPathEntry> sameEntry = source(part -> part.archive.has(entry));
    return sameEntry.isPresent()
        ? sameEntry
        : Optional.ofNullable(origin)
            .map(Provenance.Origin::part)
            .filter(part -> part.library != null);
  }

  private String realName(String entry) {
    return ClassFile.withoutCode(jar.archive.read(entry))
        .map(file -> file.shape().name)
        .orElse(Archive.className(entry));
  }

  private boolean isUnderOldName(String entry) {
    return !realName(entry).equals(Archive.className(entry));
  }

  private String relocationOf(String entry) {
    String folder = ClassNames.packageOf(entry);
    return Remedies.relocation(
        folder,
        folder.replace(
            ClassNames.packageOf(Archive.className(entry)), ClassNames.packageOf(realName(entry))));
  }

  void checkDescriptors() {
    for (String entry :
        Lists.filter(jar.descriptors, each -> jar.isMultiRelease || !Archive.isVersioned(each))) {
      String module = moduleIn(jar, entry);
      source(
              part ->
                  part.descriptors.stream().anyMatch(each -> moduleIn(part, each).equals(module)))
          .ifPresent(
              part ->
                  faults.add(
                      FaultCause.of(
                          WarningKind.FOREIGN_MODULE,
                          part,
                          "the module descriptor of "
                              + part.name()
                              + " now speaks for the whole jar",
                          "leave it out",
                          Remedies.filter(null, "exclude", "**/module-info.class")),
                      false,
                      entry,
                      entry + " names the module " + module));
    }
  }

  private static String moduleIn(ClassPathEntry part, String entry) {
    return ClassFile.withoutCode(part.archive.read(entry)).map(ClassFile::moduleName).orElse("");
  }

  void checkPackages(List<String> allowed) {
    List<String> folders = Lists.map(allowed, each -> each.replace('.', '/') + '/');
    Set<String> entries =
        new LinkedHashSet<>(Lists.concat(Lists.map(jar.classes, jar::entryOf), jar.versioned));
    for (String entry :
        Lists.filter(
            entries,
            each ->
                !allowed.isEmpty()
                    && folders.stream().noneMatch(Archive.className(each)::startsWith))) {
      ClassPathEntry part =
          (Archive.isVersioned(entry)
                  ? sourceOfVersioned(entry)
                  : Optional.ofNullable(comparison.origins.of(Archive.className(entry)))
                      .map(Provenance.Origin::part)
                      .filter(each -> each.library != null))
              .orElse(null);
      String root = part == null ? "" : rootPackage(part);
      faults.add(
          FaultCause.of(
              WarningKind.FOREIGN_PACKAGE,
              part,
              format(
                  "classes%s lie outside %s",
                  part == null ? "" : " of " + part.name(), String.join(", ", allowed)),
              root.isEmpty()
                  ? "relocate them, or add their package to allowedPackages"
                  : "relocate them",
              root.isEmpty() ? "" : Remedies.relocation(root, allowed.get(0) + ".shaded." + root)),
          true,
          entry,
          entry);
    }
  }

  /** The deepest package that has all classes of a library in or below it. */
  private String rootPackage(ClassPathEntry part) {
    return rootPackages.computeIfAbsent(
        part,
        unused -> {
          String common =
              ClassNames.packageOf(part.classes.isEmpty() ? "" : Collections.min(part.classes));
          while (!common.isEmpty() && !Collections.max(part.classes).startsWith(common)) {
            common = ClassNames.packageOf(common.substring(0, common.length() - 1));
          }
          return Words.javaName(common).replaceFirst("\\.$", "");
        });
  }
}
