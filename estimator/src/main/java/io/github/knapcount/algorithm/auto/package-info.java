/** Chooses among the other algorithms. */
@NullMarked
package io.github.knapcount.algorithm.auto;

import org.jspecify.annotations.NullMarked;
