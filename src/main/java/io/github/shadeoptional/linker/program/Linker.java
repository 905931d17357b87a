package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.linker.archive.Archive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens each archive once for a run, so that each class is parsed once, and closes them all. */
public final class Linker implements AutoCloseable {
  private final Jdk jdk = new Jdk();
  private final Map<Path, ClassPathEntry> opened = new LinkedHashMap<>();

  /** {@code library} is null for a module's own classes, and for a jar that is inspected. */
  public ClassPathEntry open(@Nullable Coordinates library, Path file) {
    return opened.computeIfAbsent(file, unused -> index(library, Archive.open(file)));
  }

  public ClassPathEntry openNested(
      ClassPathEntry outer, String entry, @Nullable Coordinates library) {
    Archive nested = outer.archive.nested(entry);
    return opened.computeIfAbsent(nested.file, unused -> index(library, nested));
  }

  private static ClassPathEntry index(@Nullable Coordinates library, Archive archive) {
    try {
      return new ClassPathEntry(library, archive);
    } catch (FileAccessException e) {
      archive.close();
      throw e;
    }
  }

  public ClassPath classPath(Collection<ClassPathEntry> entries) {
    return new ClassPath(jdk, new ArrayList<>(new LinkedHashSet<>(entries)));
  }

  /** The JDK's classes that were asked for, and could not be parsed. */
  public Set<String> unreadableInJdk() {
    return jdk.unreadable;
  }

  @Override
  public void close() {
    opened.values().forEach(entry -> entry.archive.close());
    jdk.close();
  }
}
