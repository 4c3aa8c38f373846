/** The deterministic baselines, which keep thinned step functions of the true weights. */
@NullMarked
package io.github.knapcount.algorithm.steps;

import org.jspecify.annotations.NullMarked;
