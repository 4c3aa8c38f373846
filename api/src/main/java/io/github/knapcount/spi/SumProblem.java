package io.github.knapcount.spi;

import io.github.knapcount.api.IndependentSum;
import java.math.BigInteger;

/**
 * A sum and a threshold, in the normal form that algorithms receive. The values of each variable are integers that
 * start at 0, never decrease and are at most the threshold. Masses are positive, and are to be taken as exact. No
 * variable has a {@linkplain IndependentSum#bound bound}, and the largest sum exceeds the threshold.
 *
 * @param sum the variables
 * @param threshold the largest sum that fits
 * @since 0.2.0
 */
public record SumProblem(IndependentSum sum, BigInteger threshold) {}
