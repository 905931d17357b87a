/** What follows a verdict: the edits that end each leak, warnings, and what is relocated. */
@NullMarked
package io.github.shadeoptional.leak.advice;

import org.jspecify.annotations.NullMarked;
