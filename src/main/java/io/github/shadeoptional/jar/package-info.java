/** Holds a jar that was built against the class path from which it was made. */
@NullMarked
package io.github.shadeoptional.jar;

import org.jspecify.annotations.NullMarked;
