/** All modules' verdicts together: who receives each leak, and who bundles it again. */
@NullMarked
package io.github.shadeoptional.survey;

import org.jspecify.annotations.NullMarked;
