/** Certified answers for weights that lie near the multiples of a unit. */
@NullMarked
package io.github.knapcount.algorithm.lattice;

import org.jspecify.annotations.NullMarked;
