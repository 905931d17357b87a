/**
 * What it takes to run a module's tests on its jar: renamed copies, the results, and whom they
 * blame.
 */
@NullMarked
package io.github.shadeoptional.jar.trial;

import org.jspecify.annotations.NullMarked;
