/** Modules, their declarations, and where each stands. */
@NullMarked
package io.github.shadeoptional.reactor;

import org.jspecify.annotations.NullMarked;
