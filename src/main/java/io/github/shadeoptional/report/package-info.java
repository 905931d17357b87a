/** Whom each leak harms, and the words for it. Each format has a package below this one. */
@NullMarked
package io.github.shadeoptional.report;

import org.jspecify.annotations.NullMarked;
