/** The verdicts, and the edits that mend leaks. Nothing here knows Maven or touches a file. */
@NullMarked
package io.github.shadeoptional.rule;

import org.jspecify.annotations.NullMarked;
