/** Answers whether code finds what it needs, without Maven. */
@NullMarked
package io.github.shadeoptional.linker;

import org.jspecify.annotations.NullMarked;
