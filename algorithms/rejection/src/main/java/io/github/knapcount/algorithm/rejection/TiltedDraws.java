package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.numerics.sums.SumMoments;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the tilted variables. A variable's outcomes are halved again and again, and a coin with the probability of the
 * less likely half chooses between them. So every choice has its tilted probability within a small <em>relative</em> error.
 */
final class TiltedDraws implements Proposal {
    private static final double COIN_SECONDS = 1.5e-9;
    private static final double SPLIT_SECONDS = 12e-9;
    private static final double WIDE_SECONDS = 40e-9;

    /** A simple variable's coin is first compared with this many of its probability's bits. */
    private static final int LEADING_BITS = 16;

    private final TiltedSum tilted;
    private final double drawSeconds;
    private final IndependentSum sum;
    private final BigInteger threshold;
    private final boolean narrow;

    /** At the first outcome of each upper half: the probability of that half, or minus that of the lower if it is less. */
    private final double[] splits;

    /** The variables with one copy and two outcomes in a narrow sum, which take a path without branches. */
    private final int[] simple;

    private final char[] leadingBits;
    private final long[] gains;
    private final long likeliestSum;
    private final int[] others;
    private double errorUnits;

    TiltedDraws(SumProblem problem, Context context) {
        tilted = new TiltedSum(problem, false, context);
        drawSeconds = seconds(problem);
        sum = problem.sum();
        threshold = problem.threshold();
        narrow = sum.integerValues().fitLongs()
                && SumMoments.extreme(sum, true).orElseThrow().bitLength() < Long.SIZE - 1;
        splits = new double[sum.firstOutcome(sum.variables())];
        for (int variable = 0; variable < sum.variables(); variable++) {
            int outcomes = outcomes(sum, variable);
            prepare(tilted, sum.firstOutcome(variable), sum.firstOutcome(variable + 1));
            // A probability has as many units as outcomes, a half one more for each level, and each level has a
            // quotient.
            double levels = Integer.SIZE - Integer.numberOfLeadingZeros(outcomes - 1);
            errorUnits += (double) sum.copies(variable) * (2.0 * outcomes + levels * (2 * levels + 2));
        }
        simple = IntStream.range(0, sum.variables()).filter(this::isSimple).toArray();
        others = IntStream.range(0, sum.variables())
                .filter(variable -> !isSimple(variable))
                .toArray();
        leadingBits = new char[simple.length];
        gains = new long[simple.length];
        long likeliest = 0;
        for (int i = 0; i < simple.length; i++) {
            int upper = sum.firstOutcome(simple[i]) + 1;
            long value = sum.integerValues().getLong(upper);
            leadingBits[i] = (char) Math.scalb(Math.abs(splits[upper]), LEADING_BITS);
            gains[i] = favoursUpper(upper) ? -value : value;
            likeliest += favoursUpper(upper) ? value : 0;
        }
        likeliestSum = likeliest;
    }

    /** Predicts the time of a draw of the given number of plain items. */
    static double coinSeconds(int items, BigInteger capacity) {
        return items * (capacity.bitLength() < Long.SIZE - 4 ? COIN_SECONDS : WIDE_SECONDS);
    }

    static double seconds(SumProblem problem) {
        IndependentSum sum = problem.sum();
        double seconds = SPLIT_SECONDS;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int outcomes = outcomes(sum, variable);
            double copies = (double) sum.copies(variable);
            seconds += coinSeconds(1, problem.threshold());
            if (outcomes > 2 || copies > 1) {
                seconds += Math.log(outcomes)
                        * (Math.min(copies, outcomes) * 2 * SPLIT_SECONDS + copies / Integer.SIZE * COIN_SECONDS);
            }
        }
        return seconds;
    }

    @Override
    public boolean accepts(Coins coins) {
        return Proposal.acceptsRoom(draw(coins, null), tilted.theta(), tilted.shift, coins);
    }

    @Override
    public long[] choice(Coins coins) {
        long[] chosen = new long[splits.length];
        draw(coins, chosen);
        return chosen;
    }

    @Override
    public LogProduct scale() {
        return tilted.partition(tilted.threshold());
    }

    @Override
    public double drawSeconds() {
        return drawSeconds;
    }

    @Override
    public double drawsPerSample() {
        return Proposal.drawsPerSample(tilted.theta() * tilted.deviation());
    }

    @Override
    public double drawingError() {
        return Outward.above(Outward.UNIT * errorUnits);
    }

    /**
     * Draws all variables, and returns the threshold less their sum.
     *
     * @param chosen receives the number of copies that chose each outcome, unless it is null
     */
    private BigInteger draw(Coins coins, long @Nullable [] chosen) {
        Tally tally = new Tally(coins, chosen);
        tally.narrowSum = drawSimple(coins, chosen);
        for (int variable : others) {
            tally.share(sum.copies(variable), sum.firstOutcome(variable), sum.firstOutcome(variable + 1));
        }
        return threshold.subtract(tally.wideSum).subtract(BigInteger.valueOf(tally.narrowSum));
    }

    private long drawSimple(Coins coins, long @Nullable [] chosen) {
        long total = likeliestSum;
        long random = 0;
        for (int i = 0; i < simple.length; i++) {
            random = i % (Long.SIZE / LEADING_BITS) == 0 ? coins.nextLong() : random >>> LEADING_BITS;
            long gap = (random & Character.MAX_VALUE) - leadingBits[i];
            long unlikely = gap == 0 ? breakTie(i, coins) : gap >> 63;
            total += gains[i] & unlikely;
            if (chosen != null) {
                int upper = sum.firstOutcome(simple[i]) + 1;
                chosen[favoursUpper(upper) == (unlikely == 0) ? upper : upper - 1] = 1;
            }
        }
        return total;
    }

    /** Returns all ones if the probability's later bits say that the less likely outcome is chosen. */
    private long breakTie(int index, Coins coins) {
        double rest =
                Math.scalb(Math.abs(splits[sum.firstOutcome(simple[index]) + 1]), LEADING_BITS) - leadingBits[index];
        return ExactCoins.toss(rest, coins) ? -1 : 0;
    }

    private boolean favoursUpper(int middle) {
        return Double.doubleToRawLongBits(splits[middle]) < 0;
    }

    private boolean isSimple(int variable) {
        return narrow && outcomes(sum, variable) == 2 && sum.copies(variable) == 1;
    }

    private static int outcomes(IndependentSum sum, int variable) {
        return sum.firstOutcome(variable + 1) - sum.firstOutcome(variable);
    }

    private double prepare(TiltedSum tilted, int from, int to) {
        if (to - from == 1) {
            return tilted.probability(from);
        }
        int middle = (from + to) >>> 1;
        double lower = prepare(tilted, from, middle);
        double upper = prepare(tilted, middle, to);
        splits[middle] = upper == 0 ? 0 : upper <= lower ? upper / (lower + upper) : -(lower / (lower + upper));
        return lower + upper;
    }

    /** The sum of one draw. */
    private final class Tally {
        private final Coins coins;
        private final long @Nullable [] chosen;
        long narrowSum;
        BigInteger wideSum = BigInteger.ZERO;

        Tally(Coins coins, long @Nullable [] chosen) {
            this.coins = coins;
            this.chosen = chosen;
        }

        /** Distributes the given number of copies among a range of outcomes. */
        void share(long copies, int from, int to) {
            if (copies == 0) {
                return;
            }
            if (to - from > 1) {
                int middle = (from + to) >>> 1;
                long unlikely = ExactCoins.heads(copies, Math.abs(splits[middle]), coins);
                long upper = favoursUpper(middle) ? copies - unlikely : unlikely;
                share(copies - upper, from, middle);
                share(upper, middle, to);
                return;
            }
            if (chosen != null) {
                chosen[from] = copies;
            }
            if (narrow) {
                narrowSum += copies * sum.integerValues().getLong(from);
            } else {
                wideSum = wideSum.add(sum.integerValues().get(from).multiply(BigInteger.valueOf(copies)));
            }
        }
    }
}
