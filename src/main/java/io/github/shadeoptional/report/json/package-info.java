/** The two JSON formats. */
@NullMarked
package io.github.shadeoptional.report.json;

import org.jspecify.annotations.NullMarked;
