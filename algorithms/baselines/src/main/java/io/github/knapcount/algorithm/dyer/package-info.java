/** Dyer's scheme, a baseline: one rounding, one table, and samples traced back through it. */
@NullMarked
package io.github.knapcount.algorithm.dyer;

import org.jspecify.annotations.NullMarked;
