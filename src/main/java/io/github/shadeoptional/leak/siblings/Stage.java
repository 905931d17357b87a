package io.github.shadeoptional.leak.siblings;

import static java.util.Arrays.asList;

/** Whose dependencies Maven's model of a module holds. Own goals have to find the author's. */
enum Stage {
  /** The author's, and siblings are to find the same. */
  UNTOUCHED,
  /** Those that siblings are to find. */
  OFFERED,
  /** The author's again, while the module's own goals run. The offer is kept for later. */
  WITHDRAWN;

  Stage withdrawn() {
    return this == UNTOUCHED ? this : WITHDRAWN;
  }

  /** An offer that was made has to be renewed, even if nothing calls for one any more. */
  boolean needsOffer(boolean differsFromAuthors) {
    return differsFromAuthors || this != UNTOUCHED;
  }

  /** Maven 4's concurrent builder starts siblings long before a module is done. */
  static boolean withdrawsBefore(String goal, boolean interleaves) {
    boolean writesPomFromModel = asList("shade", "bundle", "flatten").contains(goal);
    return !interleaves || writesPomFromModel;
  }
}
