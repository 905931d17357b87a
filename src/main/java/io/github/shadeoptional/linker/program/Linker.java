package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.classes.ClassFile;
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
  private final ParsedClasses parsed = new ParsedClasses();
  private final boolean sharesClasses;

  private Linker(boolean sharesClasses) {
    this.sharesClasses = sharesClasses;
  }

  public static Linker forOneJar() {
    return new Linker(false);
  }

  /** For many class paths, on which the same library occurs in several versions. */
  public static Linker forReactor() {
    return new Linker(true);
  }

  /** {@code library} is null for a module's own classes, and for a jar that is inspected. */
  public ClassPathEntry open(@Nullable Coordinates library, Path file) {
    return opened.computeIfAbsent(file, unused -> index(library, Archive.open(file)));
  }

  public ClassPathEntry openNested(
      ClassPathEntry outer, String entry, @Nullable Coordinates library) {
    Archive nested = outer.archive.nested(entry);
    return opened.computeIfAbsent(nested.file, unused -> index(library, nested));
  }

  private ClassPathEntry index(@Nullable Coordinates library, Archive archive) {
    try {
      if (!sharesClasses) {
        return new ClassPathEntry(library, archive, entry -> ClassFile.read(archive.read(entry)));
      }
      return new ClassPathEntry(library, archive, entry -> parsed.of(archive, entry));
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
