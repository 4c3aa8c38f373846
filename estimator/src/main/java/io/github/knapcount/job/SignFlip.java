package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.ties.SmallerWeights;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * The sign-flip test as one count. Flipping a set of differences leaves the sum at least as large exactly when the set's
 * own sum is at most 0. The distribution is symmetric, so a two-sided p-value is twice the smaller tail, or 1.
 *
 * <p>A sum that is tied with 0 counts too: it is at most the slack once each term has been lowered by its radius.
 */
public final class SignFlip {
    private SignFlip() {}

    public static PValue pValue(PairedTest test, Function<Instance, CountResult> counter) {
        TiedValues differences = TiedValues.differencesOf(test);
        TiedValues scores =
                test.usesRanks() ? TiedValues.of(differences.doubledSignedRanks(), Tolerance.NONE) : differences;
        List<BigDecimal> values = scores.values();
        boolean twoSided = test.alternative() == PairedTest.Alternative.TWO_SIDED;
        boolean lowerTail = twoSided
                ? values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).signum() < 0
                : test.alternative() == PairedTest.Alternative.LESS;
        Instance.Builder flips = Instance.builder().capacity(0);
        for (int i = 0; i < values.size(); i++) {
            flips.add((lowerTail ? values.get(i).negate() : values.get(i))
                    .subtract(scores.radii().get(i)));
        }
        Count total = Count.exactly(BigInteger.ONE.shiftLeft(Math.max(0, values.size() - (twoSided ? 1 : 0))));
        try {
            return new TailProbability(counter.apply(SmallerWeights.atMost(flips.build(), scores.slack())), total);
        } catch (ResourceLimitException limit) {
            Count bounds = limit.bounds().orElseThrow(() -> limit);
            Count p = TailProbability.probability(bounds, total);
            throw new ResourceLimitException(
                    limit.reason(),
                    limit.getMessage() + "; the p-value certainly lies between "
                            + new ProbabilityText(p.lower(), p.estimate(), p.upper())
                                    .interval()
                                    .replace(" to ", " and "),
                    null);
        }
    }
}
