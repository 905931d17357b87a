/** What libraries do by reflection, read from the table conventions.properties. */
@NullMarked
package io.github.shadeoptional.jar.conventions;

import org.jspecify.annotations.NullMarked;
