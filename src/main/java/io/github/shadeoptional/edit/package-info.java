/** Writes files: the user's own with care, and those under target. */
@NullMarked
package io.github.shadeoptional.edit;

import org.jspecify.annotations.NullMarked;
