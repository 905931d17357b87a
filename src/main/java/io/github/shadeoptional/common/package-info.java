/** What every step shares: coordinates, locations and a few helpers. */
@NullMarked
package io.github.shadeoptional.common;

import org.jspecify.annotations.NullMarked;
