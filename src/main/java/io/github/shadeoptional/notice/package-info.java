/** Holds a module's NOTICE against what it bundles, and edits the lists in it. */
@NullMarked
package io.github.shadeoptional.notice;

import org.jspecify.annotations.NullMarked;
