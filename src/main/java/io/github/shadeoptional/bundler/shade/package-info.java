/** maven-shade-plugin. */
@NullMarked
package io.github.shadeoptional.bundler.shade;

import org.jspecify.annotations.NullMarked;
