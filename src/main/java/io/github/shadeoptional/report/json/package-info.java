/** The JSON formats, and SARIF for code scanning. */
@NullMarked
package io.github.shadeoptional.report.json;

import org.jspecify.annotations.NullMarked;
