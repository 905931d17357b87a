/** Writes files: the user's own with care, and those under target. */
@NullMarked
package io.github.shadeoptional.files;

import org.jspecify.annotations.NullMarked;
