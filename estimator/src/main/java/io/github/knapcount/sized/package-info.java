/** Counts and samples of the subsets of one size. */
@NullMarked
package io.github.knapcount.sized;

import org.jspecify.annotations.NullMarked;
