/** SARIF, for code scanning. */
@NullMarked
package io.github.shadeoptional.report.sarif;

import org.jspecify.annotations.NullMarked;
