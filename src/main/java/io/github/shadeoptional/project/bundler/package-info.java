/** Finds out what a module's build bundles. The larger plugins have packages below this one. */
@NullMarked
package io.github.shadeoptional.project.bundler;

import org.jspecify.annotations.NullMarked;
