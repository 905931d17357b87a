package io.github.shadeoptional.edit;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import java.util.Optional;

/** The text that a location stands for, from its first character to just after its last. */
@AutoValue
public abstract class Region {
  public abstract int startLine();

  public abstract int startColumn();

  public abstract int endLine();

  public abstract int endColumn();

  private static Region of(int startLine, int startColumn, int endLine, int endColumn) {
    return new AutoValue_Region(startLine, startColumn, endLine, endColumn);
  }

  /** The {@code <dependency>} that stands there, or else the start of the line. */
  public static Region of(Location at) {
    try {
      PomTree pom = PomTree.at(at);
      Optional<Span> element = pom.dependencyAt(at, any -> true).map(pom::spanOf);
      if (element.isPresent()) {
        Span span = element.get();
        return of(
            span.lineOf(span.start),
            span.columnOf(span.start),
            span.lineOf(span.end),
            span.columnOf(span.end));
      }
    } catch (FileAccessException notEditable) {
      // Maven has read it, so its line is known.
    }
    return ofLine(at.line);
  }

  public static Region ofLine(int line) {
    return of(line, 1, line, 2);
  }
}
