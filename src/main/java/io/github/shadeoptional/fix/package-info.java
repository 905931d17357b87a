/** Plans the edits for a whole reactor, and verifies them by resolving the edited modules. */
@NullMarked
package io.github.shadeoptional.fix;

import org.jspecify.annotations.NullMarked;
