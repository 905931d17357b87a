package io.github.shadeoptional.common;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a file that the author wrote. */
public final class Location implements Comparable<Location> {
  private static final Comparator<Location> ORDER =
      comparing((Location at) -> at.file)
          .thenComparingInt(at -> at.line)
          .thenComparingInt(at -> at.column);

  /** Relative to the reactor's root, or the coordinates of a POM that comes from a repository. */
  public final String file;

  /** Where the file can be read; null for a POM that Maven has not kept on disk. */
  public final @Nullable Path source;

  public final int line;
  public final int column;

  public Location(String file, @Nullable Path source, int line, int column) {
    this.file = file;
    this.source = source;
    this.line = line;
    this.column = column;
  }

  /** False for a POM from a repository, even if the local repository lies in that directory. */
  public boolean isInProjectUnder(Path directory) {
    return source != null
        && source.startsWith(directory)
        && file.endsWith(String.valueOf(source.getFileName()));
  }

  public boolean inSameFileAs(Location other) {
    return file.equals(other.file);
  }

  @Override
  public int compareTo(Location other) {
    return ORDER.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location && compareTo((Location) other) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, line, column);
  }

  @Override
  public String toString() {
    return file + ':' + line;
  }
}
