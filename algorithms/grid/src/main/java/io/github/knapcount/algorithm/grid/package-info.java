/** The algorithm grid: certified tails of a sum from rounded tables. */
@NullMarked
package io.github.knapcount.algorithm.grid;

import org.jspecify.annotations.NullMarked;
