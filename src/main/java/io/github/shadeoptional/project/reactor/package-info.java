/** Modules, their declarations, and where each stands. */
@NullMarked
package io.github.shadeoptional.project.reactor;

import org.jspecify.annotations.NullMarked;
