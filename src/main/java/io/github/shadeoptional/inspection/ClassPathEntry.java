package io.github.shadeoptional.inspection;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.usage.Archive;
import io.github.shadeoptional.usage.ServiceFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One jar or class folder on a class path. */
final class ClassPathEntry {
  /** A class of a later release could not be loaded before bundling either. */
  private static final double THIS_JVM =
      Math.max(9, Double.parseDouble(System.getProperty("java.specification.version")));

  /** Null for the module's own classes, and for the jar that is inspected. */
  final @Nullable Coordinates library;

  final Archive archive;
  final boolean isMultiRelease;

  /** The classes that a JVM finds here. */
  final Set<String> classes = new LinkedHashSet<>();

  /** All entries under META-INF/versions that are classes. */
  final List<String> versioned = new ArrayList<>();

  final List<String> descriptors = new ArrayList<>();
  final List<String> signatures = new ArrayList<>();

  /** From each service to the providers that its file names. */
  final Map<String, List<String>> services = new TreeMap<>();

  private final Map<String, String> versionedOnly = new HashMap<>();

  ClassPathEntry(@Nullable Coordinates library, Archive archive) {
    this.library = library;
    this.archive = archive;
    isMultiRelease = Boolean.parseBoolean(archive.attribute("Multi-Release"));
    archive.entries().forEach(this::add);
    for (String entry : versioned) {
      if (isMultiRelease && releaseOf(entry) <= THIS_JVM && classes.add(Archive.className(entry))) {
        versionedOnly.put(Archive.className(entry), entry);
      }
    }
  }

  private void add(String entry) {
    if (Archive.isModuleDescriptor(entry)) {
      descriptors.add(entry);
    } else if (Archive.isClass(entry) && Archive.isVersioned(entry)) {
      versioned.add(entry);
    } else if (Archive.isClass(entry)) {
      classes.add(Archive.className(entry));
    } else if (entry.startsWith(ServiceFiles.FOLDER)
        && entry.lastIndexOf('/') < ServiceFiles.FOLDER.length()) {
      services.put(
          entry.substring(ServiceFiles.FOLDER.length()).replace('.', '/'),
          ServiceFiles.providersIn(archive.text(entry)));
    } else if (entry.matches("(?i)META-INF/[^/]*\\.SF")) {
      signatures.add(entry);
    }
  }

  String entryOf(String className) {
    return versionedOnly.getOrDefault(className, className + ".class");
  }

  byte[] read(String className) {
    return archive.read(entryOf(className));
  }

  /** For a sentence. */
  String name() {
    return library == null ? "the module" : library.key().toString();
  }

  private static double releaseOf(String versionedEntry) {
    return Double.parseDouble(versionedEntry.split("/", 4)[2]);
  }
}
