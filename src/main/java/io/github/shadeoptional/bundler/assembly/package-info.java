/** maven-assembly-plugin. */
@NullMarked
package io.github.shadeoptional.bundler.assembly;

import org.jspecify.annotations.NullMarked;
