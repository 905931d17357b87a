/** The verdicts, from the POMs alone. */
@NullMarked
package io.github.shadeoptional.rule;

import org.jspecify.annotations.NullMarked;
