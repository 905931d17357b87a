/** What the goals print. */
@NullMarked
package io.github.shadeoptional.report.console;

import org.jspecify.annotations.NullMarked;
