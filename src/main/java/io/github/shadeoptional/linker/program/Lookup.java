package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.linker.classes.Sink;

/** A call at which a constant ends up as the name of a class, a service or a file. */
public final class Lookup {
  public final Sink sink;

  /** The method that makes the call. */
  public final Declared in;

  /** False if the constant is only a part of the name. */
  public final boolean isWhole;

  /** The set of failures that are caught between the constant and the call. */
  public final int caught;

  /** Whether the code tests the result for null, or does something with it that is not followed. */
  public final boolean toleratesNull;

  Lookup(Sink sink, Declared in, boolean isWhole, int caught, boolean toleratesNull) {
    this.sink = sink;
    this.in = in;
    this.isWhole = isWhole;
    this.caught = caught;
    this.toleratesNull = toleratesNull;
  }
}
