/** Finds out what a module's build bundles. Each plugin has a package below this one. */
@NullMarked
package io.github.shadeoptional.bundler;

import org.jspecify.annotations.NullMarked;
