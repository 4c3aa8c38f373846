package io.github.knapcount.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * The sign-flip permutation test of paired data. Under the null hypothesis each difference is as likely to have either
 * sign, and the statistic is the sum of the differences. Decimals are subtracted and compared exactly, so ties survive.
 *
 * @since 0.1.0
 */
public final class PairedTest {
    /**
     * Which sums count as at least as extreme as the one observed.
     *
     * @since 0.1.0
     */
    public enum Alternative {
        /** Those at least as far from zero. */
        TWO_SIDED,
        /** Those at least as large. */
        GREATER,
        /** Those at least as small. */
        LESS
    }

    private final List<BigDecimal> differences;
    private final List<BigDecimal> subtrahends;
    private final Alternative alternative;
    private final boolean ranks;
    private final Tolerance tolerance;

    private PairedTest(
            List<BigDecimal> differences,
            List<BigDecimal> subtrahends,
            Alternative alternative,
            boolean ranks,
            Tolerance tolerance) {
        this.differences = differences;
        this.subtrahends = subtrahends;
        this.alternative = alternative;
        this.ranks = ranks;
        this.tolerance = tolerance;
    }

    /** Returns the two-sided test of these differences. */
    public static PairedTest of(List<BigDecimal> differences) {
        return new PairedTest(List.copyOf(differences), List.of(), Alternative.TWO_SIDED, false, Tolerance.NONE);
    }

    /**
     * Returns the two-sided test of the differences first minus second.
     *
     * @throws IllegalArgumentException if the lists differ in length
     */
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
        return new PairedTest(
                List.copyOf(differences), List.copyOf(second), Alternative.TWO_SIDED, false, Tolerance.NONE);
    }

    /** Returns the test with this alternative hypothesis. */
    public PairedTest withAlternative(Alternative newAlternative) {
        return new PairedTest(differences, subtrahends, newAlternative, ranks, tolerance);
    }

    /** Returns Wilcoxon's signed-rank test: zeros are dropped, and the rest are replaced by their mid-ranks. */
    public PairedTest withRanks() {
        return new PairedTest(differences, subtrahends, alternative, true, tolerance);
    }

    /**
     * Returns the test in which differences whose sum is tied with 0 may be flipped and leave the statistic as extreme.
     * In ranks, a difference tied with 0 is dropped, and tied sizes share a rank. The default is {@link Tolerance#NONE}.
     *
     * @since 0.2.0
     */
    public PairedTest withTolerance(Tolerance newTolerance) {
        return new PairedTest(differences, subtrahends, alternative, ranks, newTolerance);
    }

    /**
     * Returns which sums count as tied.
     *
     * @since 0.2.0
     */
    public Tolerance tolerance() {
        return tolerance;
    }

    /**
     * Returns the second value of each pair, or none if only differences were given.
     *
     * @since 0.2.0
     */
    public List<BigDecimal> subtrahends() {
        return subtrahends;
    }

    /** Returns the difference within each pair. */
    public List<BigDecimal> differences() {
        return differences;
    }

    /** Returns the alternative hypothesis. */
    public Alternative alternative() {
        return alternative;
    }

    /** Tells whether this is the signed-rank test. */
    public boolean usesRanks() {
        return ranks;
    }

    @Override
    public String toString() {
        return (ranks ? "signed-rank" : "sign-flip") + " test of " + differences.size() + " pairs, "
                + alternative.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
