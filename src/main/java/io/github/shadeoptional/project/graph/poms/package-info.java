/** Has Maven fetch and read the POMs of libraries, and serves it those of the reactor. */
@NullMarked
package io.github.shadeoptional.project.graph.poms;

import org.jspecify.annotations.NullMarked;
