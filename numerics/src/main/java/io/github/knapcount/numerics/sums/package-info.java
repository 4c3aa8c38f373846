/** What the algorithms for sums of independent variables share. */
@NullMarked
package io.github.knapcount.numerics.sums;

import org.jspecify.annotations.NullMarked;
