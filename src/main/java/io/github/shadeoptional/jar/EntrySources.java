package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which library, or the module itself, has brought an entry of a jar. */
final class EntrySources {
  private final OpenJar jar;
  private final VersionedClasses versions;

  /** By the name that each file of a source has in the jar, the source and its own name for it. */
  private final Map<String, List<Map.Entry<ClassPathEntry, String>>> files = new HashMap<>();

  EntrySources(OpenJar jar) {
    this.jar = jar;
    versions = new VersionedClasses(jar);
    for (ClassPathEntry source : jar.sources()) {
      for (String file : source.files) {
        for (String name : new HashSet<>(asList(file, relocated(file)))) {
          files
              .computeIfAbsent(name, unused -> new ArrayList<>(1))
              .add(new AbstractMap.SimpleImmutableEntry<>(source, file));
        }
      }
    }
  }

  private String relocated(String file) {
    return FileKinds.isServiceFile(file)
        ? FileKinds.serviceFileOf(jar.origins.configuredName(FileKinds.serviceOf(file)))
        : jar.origins.configuredName(file);
  }

  /** Null for what a plugin has made, or has merged from several copies. */
  @Nullable ClassPathEntry of(String entry) {
    if (ClassNames.isClass(entry)) {
      Provenance.Origin origin = jar.origins.of(ClassNames.ofEntry(entry));
      return ClassNames.isVersioned(entry) || origin == null
          ? versions.sourceOf(entry)
          : origin.entry;
    }
    List<Map.Entry<ClassPathEntry, String>> copies = files.getOrDefault(entry, emptyList());
    if (copies.size() == 1) {
      return copies.get(0).getKey();
    }
    long content = jar.content.archive.checksum(entry);
    return Lists.first(copies, copy -> copy.getKey().archive.checksum(copy.getValue()) == content)
        .map(Map.Entry::getKey)
        .orElse(jar.nestedByEntry.get(entry));
  }
}
