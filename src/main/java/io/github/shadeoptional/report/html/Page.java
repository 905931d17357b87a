package io.github.shadeoptional.report.html;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document that the findings are written into. Every string is text, never markup. */
public interface Page {
  /** One cell of a table. */
  final class Cell {
    /** How a cell's lines are set. */
    public enum Style {
      PROSE,
      CODE,
      NUMBER
    }

    public final Style style;
    public final List<String> lines;

    /** The anchor of the module that the cell links to. */
    public final @Nullable String link;

    Cell(Style style, List<String> lines, @Nullable String link) {
      this.style = style;
      this.lines = lines;
      this.link = link;
    }

    static Cell prose(String text) {
      return prose(singletonList(text));
    }

    static Cell prose(List<String> lines) {
      return new Cell(Style.PROSE, lines, null);
    }

    static Cell code(Object text) {
      return code(singletonList(text));
    }

    static Cell code(List<?> lines) {
      return new Cell(Style.CODE, Lists.map(lines, String::valueOf), null);
    }

    static Cell number(Object figure) {
      return new Cell(Style.NUMBER, singletonList(figure.toString()), null);
    }
  }

  void section(String title, Runnable body);

  /** A part of a section, which may be folded away. */
  void module(String anchor, String title, String summary, boolean open, Runnable body);

  void paragraph(String text);

  /** {@code notes} are sentences on the remedy. */
  void finding(Finding finding, List<String> notes);

  /** A picture of a jar's size by library, on a page that can draw. */
  void sizes(List<Part> parts);

  /** A folded table shows only its caption until it is asked for. */
  void table(String caption, boolean folded, List<String> headers, List<List<Cell>> rows);
}
