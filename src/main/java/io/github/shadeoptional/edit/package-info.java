/** Turns edits into the bytes of a POM, and leaves every other byte alone. */
@NullMarked
package io.github.shadeoptional.edit;

import org.jspecify.annotations.NullMarked;
