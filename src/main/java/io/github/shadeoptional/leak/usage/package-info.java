/** Which classes sources and jars hold, and which they refer to. Nothing here knows Maven. */
@NullMarked
package io.github.shadeoptional.leak.usage;

import org.jspecify.annotations.NullMarked;
