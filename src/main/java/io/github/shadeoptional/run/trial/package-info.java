/** Builds a module's jars anew with edits that are not written yet, for fix-jar. */
@NullMarked
package io.github.shadeoptional.run.trial;

import org.jspecify.annotations.NullMarked;
