/** Puts edits in a POM's own terms, and then into its bytes. */
@NullMarked
package io.github.shadeoptional.leak.fix.spelling;

import org.jspecify.annotations.NullMarked;
