/** What all three checks give: a finding, with its evidence and its remedy. */
@NullMarked
package io.github.shadeoptional.finding;

import org.jspecify.annotations.NullMarked;
