/** Has Maven resolve a module, as written or as edited. */
@NullMarked
package io.github.shadeoptional.project.graph.maven;

import org.jspecify.annotations.NullMarked;
