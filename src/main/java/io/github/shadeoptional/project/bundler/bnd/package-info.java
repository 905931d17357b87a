/** maven-bundle-plugin. */
@NullMarked
package io.github.shadeoptional.project.bundler.bnd;

import org.jspecify.annotations.NullMarked;
