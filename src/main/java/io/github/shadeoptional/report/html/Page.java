package io.github.shadeoptional.report.html;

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
  }

  void section(String title, Runnable body);

  /** A part of a section, which may be folded away. */
  void module(String anchor, String title, String summary, boolean open, Runnable body);

  void paragraph(String text);

  /** A folded table shows only its caption until it is asked for. */
  void table(String caption, boolean folded, List<String> headers, List<List<Cell>> rows);
}
