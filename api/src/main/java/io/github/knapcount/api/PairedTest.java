package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * The sign-flip permutation test of paired data. Under the null hypothesis each difference is as likely to have either
 * sign, and the statistic is the sum of the differences. Decimals are subtracted and compared exactly, so ties survive.
 */
public final class PairedTest {
    /** Which sums count as at least as extreme as the one observed. */
    public enum Alternative {
        /** Those at least as far from zero. */
        TWO_SIDED,
        /** Those at least as large. */
        GREATER,
        /** Those at least as small. */
        LESS
    }

    private final List<BigDecimal> differences;
    private final Alternative alternative;
    private final boolean ranks;

    private PairedTest(List<BigDecimal> differences, Alternative alternative, boolean ranks) {
        this.differences = differences;
        this.alternative = alternative;
        this.ranks = ranks;
    }

    /** Returns the two-sided test of these differences. */
    public static PairedTest of(List<BigDecimal> differences) {
        return new PairedTest(List.copyOf(differences), Alternative.TWO_SIDED, false);
    }

    /** Returns the two-sided test of the differences first minus second. */
    public static PairedTest of(List<BigDecimal> first, List<BigDecimal> second) {
        if (first.size() != second.size()) {
            throw new IllegalArgumentException(
                    "first has " + first.size() + " values, but second has " + second.size());
        }
        Iterator<BigDecimal> subtrahends = second.iterator();
        List<BigDecimal> differences = new ArrayList<>();
        for (BigDecimal value : first) {
            differences.add(value.subtract(subtrahends.next()));
        }
        return of(differences);
    }

    public PairedTest withAlternative(Alternative newAlternative) {
        return new PairedTest(differences, newAlternative, ranks);
    }

    /** Returns Wilcoxon's signed-rank test: zeros are dropped, and the rest are replaced by their mid-ranks. */
    public PairedTest withRanks() {
        return new PairedTest(differences, alternative, true);
    }

    public List<BigDecimal> differences() {
        return differences;
    }

    public Alternative alternative() {
        return alternative;
    }

    public boolean usesRanks() {
        return ranks;
    }

    @Override
    public String toString() {
        return (ranks ? "signed-rank" : "sign-flip") + " test of " + differences.size() + " pairs, "
                + alternative.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
