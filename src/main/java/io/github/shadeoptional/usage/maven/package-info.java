/** Finds sources and jars through Maven. */
@NullMarked
package io.github.shadeoptional.usage.maven;

import org.jspecify.annotations.NullMarked;
