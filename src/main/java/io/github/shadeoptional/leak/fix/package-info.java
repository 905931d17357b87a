/** Why an edit is refused, which the search and the spelling both have to say. */
@NullMarked
package io.github.shadeoptional.leak.fix;

import org.jspecify.annotations.NullMarked;
