/** A module's checks as its POM configures them, and the gate over all three. */
@NullMarked
package io.github.shadeoptional.run;

import org.jspecify.annotations.NullMarked;
