package io.github.shadeoptional.edit;

import static java.util.Comparator.comparingInt;

import java.util.Comparator;

/** New text in place of the characters between two positions. */
public final class Splice {
  static final Comparator<Splice> IN_ORDER =
      comparingInt((Splice each) -> each.from).thenComparingInt(each -> each.to);

  public final int from;
  public final int to;
  public final String text;

  public Splice(int from, int to, String text) {
    this.from = from;
    this.to = to;
    this.text = text;
  }
}
