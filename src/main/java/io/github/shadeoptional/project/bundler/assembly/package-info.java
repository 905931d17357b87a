/** maven-assembly-plugin. */
@NullMarked
package io.github.shadeoptional.project.bundler.assembly;

import org.jspecify.annotations.NullMarked;
