/** A class path and its roots: what is reached, and by which chain. */
@NullMarked
package io.github.shadeoptional.linker.program;

import org.jspecify.annotations.NullMarked;
