package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.classes.ClassFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Parses each class file once for a run. Versions of a library have many of their classes in
 * common.
 */
final class ParsedClasses {
  private final Map<String, List<Copy>> byEntry = new ConcurrentHashMap<>();

  private static final class Copy {
    final long content;
    final ClassFile file;

    Copy(long content, ClassFile file) {
      this.content = content;
      this.file = file;
    }
  }

  /** Empty if the file is damaged. */
  Optional<ClassFile> of(Archive archive, String entry) {
    long content = (archive.size(entry) << 32) | archive.checksum(entry);
    for (Copy known : byEntry.getOrDefault(entry, emptyList())) {
      if (known.content == content) {
        return Optional.of(known.file);
      }
    }
    Optional<ClassFile> parsed = ClassFile.read(archive.read(entry));
    parsed.ifPresent(
        file -> byEntry.merge(entry, singletonList(new Copy(content, file)), Lists::concat));
    return parsed;
  }
}
