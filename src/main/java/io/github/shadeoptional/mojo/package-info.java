/** The goals: parameters in, one call, result out. */
@NullMarked
package io.github.shadeoptional.mojo;

import org.jspecify.annotations.NullMarked;
