/** The file of the findings that a project accepts for now. */
@NullMarked
package io.github.shadeoptional.run.baseline;

import org.jspecify.annotations.NullMarked;
