/** maven-bundle-plugin. */
@NullMarked
package io.github.shadeoptional.bundler.bnd;

import org.jspecify.annotations.NullMarked;
