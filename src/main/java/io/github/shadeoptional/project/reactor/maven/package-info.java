/** Reads the reactor from Maven's projects. */
@NullMarked
package io.github.shadeoptional.project.reactor.maven;

import org.jspecify.annotations.NullMarked;
