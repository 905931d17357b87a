/** Reads from Maven what else in a build bears on an edit. */
@NullMarked
package io.github.shadeoptional.prediction.maven;

import org.jspecify.annotations.NullMarked;
