/** Dyer's approach: count a relaxed set Ω', and estimate the share of it that really fits. */
@NullMarked
package io.github.knapcount.numerics.montecarlo;

import org.jspecify.annotations.NullMarked;
