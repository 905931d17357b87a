/** Presents results on the console and in files. */
@NullMarked
package io.github.shadeoptional.report;

import org.jspecify.annotations.NullMarked;
