package io.github.shadeoptional.leak.rule;

/** What the rule says of one bundled dependency. */
public enum Verdict {
  IGNORED,
  LEAK,
  SHARED,
  HIDDEN
}
