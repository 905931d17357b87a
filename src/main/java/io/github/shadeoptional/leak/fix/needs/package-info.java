/** Whether a module can do without a library. */
@NullMarked
package io.github.shadeoptional.leak.fix.needs;

import org.jspecify.annotations.NullMarked;
