package io.github.shadeoptional.fix.pom;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Location;
import java.util.Optional;

/** The text that a location stands for, from its first character to just after its last. */
public final class Region {
  public final int startLine;
  public final int startColumn;
  public final int endLine;
  public final int endColumn;

  private Region(int startLine, int startColumn, int endLine, int endColumn) {
    this.startLine = startLine;
    this.startColumn = startColumn;
    this.endLine = endLine;
    this.endColumn = endColumn;
  }

  /** The {@code <dependency>} that stands there, or else the start of the line. */
  public static Region of(Location at) {
    try {
      PomDocument pom = new PomDocument(PomFile.read(at), at.file);
      Optional<Span> element = pom.dependencyAt(at, any -> true);
      if (element.isPresent()) {
        Span span = element.get();
        return new Region(
            span.lineOf(span.start),
            span.columnOf(span.start),
            span.lineOf(span.end),
            span.columnOf(span.end));
      }
    } catch (BadInputException notEditable) {
      // Maven has read it, so its line is known.
    }
    return new Region(at.line, 1, at.line, 2);
  }
}
