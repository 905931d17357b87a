/** Puts the verdicts, edits and refusals of the leak check into words and findings. */
@NullMarked
package io.github.shadeoptional.leak.wording;

import org.jspecify.annotations.NullMarked;
