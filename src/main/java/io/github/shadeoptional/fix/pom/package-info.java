/** Turns edits into the bytes of a POM. */
@NullMarked
package io.github.shadeoptional.fix.pom;

import org.jspecify.annotations.NullMarked;
