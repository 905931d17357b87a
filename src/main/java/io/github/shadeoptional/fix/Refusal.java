package io.github.shadeoptional.fix;

/** Why an edit is not made, and the step that ends the leak all the same. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String reason;
  public final String step;

  Refusal(String reason, String step) {
    super(reason, null, false, false);
    this.reason = reason;
    this.step = step;
  }
}
