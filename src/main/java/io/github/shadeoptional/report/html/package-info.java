/** The HTML report, and the page in the Maven site. */
@NullMarked
package io.github.shadeoptional.report.html;

import org.jspecify.annotations.NullMarked;
