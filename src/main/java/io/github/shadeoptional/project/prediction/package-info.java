/** Joins modules, graphs and jars into what a build would make, and keeps what is resolved. */
@NullMarked
package io.github.shadeoptional.project.prediction;

import org.jspecify.annotations.NullMarked;
