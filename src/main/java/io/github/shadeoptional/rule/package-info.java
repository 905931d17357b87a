/** Verdicts, warnings and who receives what, as functions of a build. */
@NullMarked
package io.github.shadeoptional.rule;

import org.jspecify.annotations.NullMarked;
