package io.github.knapcount.plot;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.sums.SumSpan;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/**
 * A count or a probability, as a monotone function of a threshold.
 *
 * @param span where the thresholds of interest lie
 * @param rising whether the function never falls as the threshold grows; else it never rises
 * @param range gives the sums that count at a threshold
 * @param total what a count is divided by, for a probability
 */
public record TailFunction(
        CountedSum sum, SumSpan span, boolean rising, Function<BigDecimal, SumRange> range, Optional<Count> total) {}
