/** A module's resolved tree, and all paths to its dependencies. */
@NullMarked
package io.github.shadeoptional.project.graph;

import org.jspecify.annotations.NullMarked;
