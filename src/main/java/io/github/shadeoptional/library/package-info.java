/**
 * Effective models of libraries, built faster than by Maven where the result is sure to be the
 * same.
 */
@NullMarked
package io.github.shadeoptional.library;

import org.jspecify.annotations.NullMarked;
