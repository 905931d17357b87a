/** What each goal does: it calls its runner, prints and writes the result, and fails. */
@NullMarked
package io.github.shadeoptional.mojo.goal;

import org.jspecify.annotations.NullMarked;
