package io.github.knapcount.job;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.ResourceLimitException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The sign-flip test as one count. Flipping a set of differences leaves the sum at least as large exactly when the set's
 * own sum is at most 0. The distribution is symmetric, so a two-sided p-value is twice the smaller tail, or 1.
 */
public final class SignFlip {
    private SignFlip() {}

    public static PValue pValue(PairedTest test, Function<Instance, CountResult> counter) {
        List<BigDecimal> values = test.usesRanks() ? doubledMidRanks(test.differences()) : test.differences();
        boolean twoSided = test.alternative() == PairedTest.Alternative.TWO_SIDED;
        boolean lowerTail = twoSided
                ? values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).signum() < 0
                : test.alternative() == PairedTest.Alternative.LESS;
        Instance.Builder flips = Instance.builder().capacity(0);
        for (BigDecimal value : values) {
            flips.add(lowerTail ? value.negate() : value);
        }
        int halvings = values.size() - (twoSided ? 1 : 0);
        try {
            return new TailProbability(counter.apply(flips.build()), halvings);
        } catch (ResourceLimitException limit) {
            Count bounds = limit.bounds().orElseThrow(() -> limit);
            Count p = TailProbability.probability(bounds, halvings);
            throw new ResourceLimitException(
                    limit.reason(),
                    limit.getMessage() + "; the p-value certainly lies between "
                            + p.lower().toString(3, RoundingMode.FLOOR) + " and "
                            + p.upper().toString(3, RoundingMode.CEILING),
                    null);
        }
    }

    /** Doubling makes mid-ranks whole, and changes no comparison of sums. */
    private static List<BigDecimal> doubledMidRanks(List<BigDecimal> differences) {
        List<BigDecimal> nonZero =
                differences.stream().filter(value -> value.signum() != 0).toList();
        Multiset<BigDecimal> sizes =
                TreeMultiset.create(nonZero.stream().map(BigDecimal::abs).toList());
        Map<BigDecimal, Long> ranks = new TreeMap<>();
        long smaller = 0;
        for (Multiset.Entry<BigDecimal> tie : sizes.entrySet()) {
            ranks.put(tie.getElement(), 2 * smaller + tie.getCount() + 1);
            smaller += tie.getCount();
        }
        return nonZero.stream()
                .map(value -> BigDecimal.valueOf(value.signum() * Objects.requireNonNull(ranks.get(value.abs()))))
                .toList();
    }
}
