package io.github.shadeoptional.leak.fix.search;

/** What {@code fix} may do to a module. */
public enum Access {
  /** It is selected. */
  SELECTED,
  /** Only an inactive profile lists it. It gets the declarations that it needs. */
  KEEP_WORKING,
  /** {@code -pl} or {@code skip} leaves it out. */
  LEFT_OUT,
  /** It lies outside the folder in which Maven was started. */
  OUTSIDE
}
