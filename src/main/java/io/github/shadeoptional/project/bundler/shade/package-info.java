/** maven-shade-plugin. */
@NullMarked
package io.github.shadeoptional.project.bundler.shade;

import org.jspecify.annotations.NullMarked;
