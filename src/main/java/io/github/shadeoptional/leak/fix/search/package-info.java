/** Searches for the edits that end leaks and keep every build working. */
@NullMarked
package io.github.shadeoptional.leak.fix.search;

import org.jspecify.annotations.NullMarked;
