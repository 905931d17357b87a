/** What every bundler uses to read its plugin's configuration. */
@NullMarked
package io.github.shadeoptional.project.bundler.config;

import org.jspecify.annotations.NullMarked;
