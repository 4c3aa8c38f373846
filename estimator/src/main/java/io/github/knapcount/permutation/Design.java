package io.github.knapcount.permutation;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.TwoSampleTest;
import io.github.knapcount.numerics.sized.Choices;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The data of a test, as a function of the shift that is subtracted from them. Shifts are in the units of
 * {@link TiedValues}.
 */
interface Design {
    /** Takes the shift under the null hypothesis, at which ranks are tied. */
    static Design of(PermutationTest test, TiedValues data, BigDecimal mu) {
        if (test instanceof TwoSampleTest samples) {
            int size = samples.first().size();
            Count total = Choices.of(data.values().size(), size);
            return test.usesRanks() ? new RankSums(data, size, total, test, mu) : new TwoMeans(data, size, total);
        }
        return test.usesRanks() ? new SignedRanks(data, (PairedTest) test, mu) : new PairedMeans(data);
    }

    NullDistribution at(BigDecimal shift);

    /** Returns the statistic of one of this design's distributions. */
    Fraction statistic(NullDistribution distribution);

    /** Returns how much the statistic grows when the sum of the scores grows by 1. */
    Fraction slope();

    Fraction estimate();

    /** Returns a number such that the test against a greater shift rejects every lesser one, if there is such a number. */
    Optional<Fraction> lowerEnd(EndSearch search);
}
