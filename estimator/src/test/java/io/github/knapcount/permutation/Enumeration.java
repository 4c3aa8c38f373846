package io.github.knapcount.permutation;

import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PairedTest.Zeros;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.api.TwoSampleTest;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The tests by their definitions, on small integers. The shift is a fraction, so the values are scaled by its bottom. */
@SuppressWarnings("ArrayRecordComponent")
record Enumeration(long[] first, long[] second, boolean ranks, Zeros zeros, Alternative side, TwoSidedRule rule) {
    boolean isPaired() {
        return second.length == 0;
    }

    PermutationTest test() {
        PermutationTest test = isPaired()
                ? PairedTest.of(decimals(first)).withZeros(zeros)
                : TwoSampleTest.of(decimals(first), decimals(second));
        return (ranks ? test.withRanks() : test).withAlternative(side).withTwoSidedRule(rule);
    }

    double p(long top, long bottom) {
        int n = first.length + second.length;
        long[] values = new long[n];
        Arrays.setAll(values, i -> i < first.length ? first[i] * bottom - top : second[i - first.length] * bottom);
        long[] scores = ranks ? ranked(values) : values;
        long observed = statistic(scores, isPaired() ? 0 : (1 << first.length) - 1);
        double all = 0;
        long greater = 0;
        long less = 0;
        long farther = 0;
        for (int mask = 0; mask < 1 << n; mask++) {
            if (isPaired() || Integer.bitCount(mask) == first.length) {
                long statistic = statistic(scores, mask);
                all++;
                greater += statistic >= observed ? 1 : 0;
                less += statistic <= observed ? 1 : 0;
                farther += Math.abs(statistic) >= Math.abs(observed) ? 1 : 0;
            }
        }
        return switch (side) {
            case GREATER -> greater / all;
            case LESS -> less / all;
            case TWO_SIDED ->
                rule == TwoSidedRule.DISTANCE ? farther / all : Math.min(1, 2 * Math.min(greater, less) / all);
        };
    }

    @Override
    public String toString() {
        return Arrays.toString(first) + Arrays.toString(second) + List.of(ranks, zeros, side, rule);
    }

    /** Its mean is 0. */
    private long statistic(long[] scores, int mask) {
        long sum = 0;
        for (int i = 0; i < scores.length; i++) {
            boolean chosen = (mask >> i & 1) == 1;
            sum += scores[i] * (isPaired() ? (chosen ? -1 : 1) : (chosen ? second.length : -first.length));
        }
        return sum;
    }

    private long[] ranked(long[] values) {
        long[] keys = Arrays.stream(values)
                .filter(value -> !isPaired() || zeros == Zeros.PRATT || value != 0)
                .map(value -> isPaired() ? Math.abs(value) : value)
                .toArray();
        return Arrays.stream(values)
                .map(value -> (isPaired() ? Long.signum(value) : 1)
                        * (1
                                + Arrays.stream(keys)
                                        .map(key -> 1 + Long.signum((isPaired() ? Math.abs(value) : value) - key))
                                        .sum()))
                .toArray();
    }

    private static List<BigDecimal> decimals(long[] values) {
        return Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList();
    }
}
