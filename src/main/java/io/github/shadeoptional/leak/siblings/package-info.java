/** Has siblings see a module as the running build has made it: the goals reduce and unhide. */
@NullMarked
package io.github.shadeoptional.leak.siblings;

import org.jspecify.annotations.NullMarked;
