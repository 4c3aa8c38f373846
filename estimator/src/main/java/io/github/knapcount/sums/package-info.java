/** The questions on a sum of independent variables: masses, probabilities, quantiles and samples. */
@NullMarked
package io.github.knapcount.sums;

import org.jspecify.annotations.NullMarked;
