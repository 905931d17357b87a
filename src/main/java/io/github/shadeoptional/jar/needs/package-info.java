/** Two programs, before and after: the needs that were met and no longer are. */
@NullMarked
package io.github.shadeoptional.jar.needs;

import org.jspecify.annotations.NullMarked;
