/** Counts as thinned step functions of the true weights, which both deterministic baselines keep. */
@NullMarked
package io.github.knapcount.algorithm.stepfunction;

import org.jspecify.annotations.NullMarked;
