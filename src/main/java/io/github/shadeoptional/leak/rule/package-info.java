/** The verdicts, from the POMs alone. */
@NullMarked
package io.github.shadeoptional.leak.rule;

import org.jspecify.annotations.NullMarked;
