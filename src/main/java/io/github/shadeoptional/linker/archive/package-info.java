/** Jars and folders: the names of their entries, and their bytes on demand. */
@NullMarked
package io.github.shadeoptional.linker.archive;

import org.jspecify.annotations.NullMarked;
