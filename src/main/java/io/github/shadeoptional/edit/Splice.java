package io.github.shadeoptional.edit;

import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.common.Lists;
import java.util.List;

/** New text in place of the characters between two positions. */
public final class Splice {
  public final int from;
  public final int to;
  public final String text;

  public Splice(int from, int to, String text) {
    this.from = from;
    this.to = to;
    this.text = text;
  }

  /** The positions are those in the original. Insertions at one place keep their order. */
  public static String applyAll(List<Splice> splices, String original) {
    List<Splice> inOrder =
        Lists.sorted(
            splices, comparingInt((Splice each) -> each.from).thenComparingInt(each -> each.to));
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Splice splice : inOrder) {
      edited.append(original, copied, Math.max(copied, splice.from)).append(splice.text);
      copied = Math.max(copied, splice.to);
    }
    return edited.append(original, copied, original.length()).toString();
  }
}
