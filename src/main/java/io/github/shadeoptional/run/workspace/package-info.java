/** Gives the other packages what they need of Maven's session: parameters, POMs and jars. */
@NullMarked
package io.github.shadeoptional.run.workspace;

import org.jspecify.annotations.NullMarked;
