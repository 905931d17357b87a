/** Puts the edits that mend a jar into the POMs where shade's configuration stands. */
@NullMarked
package io.github.shadeoptional.jar.fix;

import org.jspecify.annotations.NullMarked;
