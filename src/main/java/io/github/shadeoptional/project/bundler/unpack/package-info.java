/** The unpacking goals of maven-dependency-plugin. */
@NullMarked
package io.github.shadeoptional.project.bundler.unpack;

import org.jspecify.annotations.NullMarked;
