/** jarjar-maven-plugin. */
@NullMarked
package io.github.shadeoptional.bundler.jarjar;

import org.jspecify.annotations.NullMarked;
