/** Exact counting: dense and sparse tables, meet in the middle, and binomials for repeated weights. */
@NullMarked
package io.github.knapcount.algorithm.exact;

import org.jspecify.annotations.NullMarked;
