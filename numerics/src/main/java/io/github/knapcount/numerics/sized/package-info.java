/** What the algorithms for knapsacks with a second constraint share, and hidden lattices. */
@NullMarked
package io.github.knapcount.numerics.sized;

import org.jspecify.annotations.NullMarked;
