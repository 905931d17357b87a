/** One class file: what it declares, and what each of its methods refers to. */
@NullMarked
package io.github.shadeoptional.linker.classes;

import org.jspecify.annotations.NullMarked;
