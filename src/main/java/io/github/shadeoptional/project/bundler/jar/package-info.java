/** A module's jars, and the executions that fill them. */
@NullMarked
package io.github.shadeoptional.project.bundler.jar;

import org.jspecify.annotations.NullMarked;
