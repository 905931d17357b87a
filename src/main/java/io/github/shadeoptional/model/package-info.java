/** Plain values that the steps hand to each other, and the two interfaces that hide Maven. */
@NullMarked
package io.github.shadeoptional.model;

import org.jspecify.annotations.NullMarked;
