/** Reads a module's build configuration to tell which dependencies go into which jar. */
@NullMarked
package io.github.shadeoptional.bundler;

import org.jspecify.annotations.NullMarked;
