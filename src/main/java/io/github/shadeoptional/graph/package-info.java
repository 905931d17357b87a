/** Turns Maven's model and resolver into plain values. */
@NullMarked
package io.github.shadeoptional.graph;

import org.jspecify.annotations.NullMarked;
