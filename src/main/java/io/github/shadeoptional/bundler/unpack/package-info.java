/** The unpacking goals of maven-dependency-plugin. */
@NullMarked
package io.github.shadeoptional.bundler.unpack;

import org.jspecify.annotations.NullMarked;
