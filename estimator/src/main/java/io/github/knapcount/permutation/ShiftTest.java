package io.github.knapcount.permutation;

import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.api.TwoSampleTest;
import io.github.knapcount.job.ProbabilityText;
import io.github.knapcount.job.TailProbability;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.sums.LinearMap;
import io.github.knapcount.ties.TiedValues;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Turns a test into counts, and the counts into its result. */
public final class ShiftTest {
    private static final int DIGITS = 10;

    /** A mean of exact numbers gets at least this many decimals more than they have. */
    private static final int EXTRA_DECIMALS = 3;

    private final PermutationTest test;
    private final TiedValues data;
    /** The shift under the null hypothesis, in the units of the data. */
    private final BigDecimal mu;

    private final Design design;
    private final NullDistribution distribution;

    public ShiftTest(PermutationTest test) {
        this.test = test;
        data = test instanceof TwoSampleTest samples
                ? TiedValues.of(Decimals.joined(samples.first(), samples.second()), test.tolerance())
                : TiedValues.differencesOf((PairedTest) test);
        mu = data.threshold(test.mu());
        design = Design.of(test, data, mu);
        distribution = design.at(mu);
    }

    /** Returns the number of values or pairs that take part. */
    public int items() {
        return distribution.items();
    }

    /**
     * Returns the p-value of pairs by one plain count, whose failure leaves proven bounds.
     *
     * @throws ResourceLimitException with those bounds in its message
     */
    public PValue pairedPValue(Function<Instance, CountResult> counter) {
        try {
            return pValue(counter.apply(((SignFlips) towardsTail()).flips(BigDecimal.ZERO)));
        } catch (ResourceLimitException limit) {
            Count p = TailProbability.probability(
                    limit.bounds().orElseThrow(() -> limit).timesPowerOfTwo(doublings()), distribution.total());
            throw new ResourceLimitException(
                    limit.reason(),
                    limit.getMessage() + "; the p-value certainly lies between "
                            + new ProbabilityText(p.lower(), p.estimate(), p.upper())
                                    .interval()
                                    .replace(" to ", " and "),
                    null);
        }
    }

    /** Counts the arrangements behind the p-value. */
    public Count tail(TailCounter counter) {
        Count tail = Intervals.centred(anyTail(counter), counter.epsilon());
        boolean exact = tail.exact().isPresent() && distribution.total().exact().isPresent();
        if (!exact && !Intervals.dividedBy(tail, distribution.total()).isWithin(counter.epsilon())) {
            throw new ResourceLimitException("double precision cannot reach this epsilon here; raise it");
        }
        return tail;
    }

    /** Takes the count of {@link #tail}. */
    public PValue pValue(CountResult tail) {
        return new TailProbability(tail, doublings(), distribution.total());
    }

    /** Adds the statistic, the estimate and any confidence interval to the p-value. */
    public TestResult result(PValue p, TailCounter counter) {
        if (data.values().isEmpty()) {
            throw new IllegalArgumentException("there are no pairs, so the shift has no estimate");
        }
        return new TestOutcome(
                p,
                decimal(design.statistic(distribution), RoundingMode.HALF_EVEN),
                shift(design.estimate(), RoundingMode.HALF_EVEN),
                test.confidence().map(level -> interval(level, counter.forSearch())),
                data);
    }

    /** Returns the tail that the test looks at, for any threshold on its statistic. */
    public StatisticTail statisticTail() {
        NullDistribution side = towardsTail();
        Instance items = side.arrangements(BigDecimal.ZERO);
        Fraction observed = design.statistic(distribution);
        Fraction slope = design.slope();
        // Each unit of weight below the capacity is one of excess, which moves the statistic further into the tail.
        BigDecimal factor = slope.top().multiply(observed.bottom());
        factor = looksDown() ? factor : factor.negate();
        BigDecimal offset = observed.top().multiply(slope.bottom()).subtract(factor.multiply(items.capacity()));
        return new StatisticTail(
                items,
                side instanceof Splits splits ? OptionalInt.of(splits.size()) : OptionalInt.empty(),
                side.total(),
                side.slack(),
                new LinearMap(offset, factor, observed.bottom().multiply(slope.bottom())));
    }

    private Count anyTail(TailCounter counter) {
        NullDistribution side = towardsTail();
        if (countsBothTails()) {
            return ((Splits) side).bothTails(counter);
        }
        Count tail = side.upperTail(BigDecimal.ZERO, counter);
        // The tails cover all arrangements, so one of at most half is the smaller. Signs are symmetric about the mean.
        boolean isSmaller = !isTwoSided()
                || side instanceof SignFlips
                || tail.upper().timesPowerOfTwo(1).compareTo(side.total().lower()) <= 0;
        return isSmaller ? tail : least(tail, side.negated().upperTail(BigDecimal.ZERO, counter));
    }

    /** The upper end is the lower end for the negated data. */
    private ConfidenceInterval interval(BigDecimal level, TailCounter counter) {
        BigDecimal alpha = BigDecimal.ONE.subtract(level);
        EndSearch search = new EndSearch(
                isTwoSided() && !countsBothTails() ? Decimals.half(alpha) : alpha, countsBothTails(), counter);
        Optional<Fraction> lower = test.alternative() == Alternative.LESS ? Optional.empty() : design.lowerEnd(search);
        Optional<Fraction> negatedUpper = test.alternative() == Alternative.GREATER
                ? Optional.empty()
                : Design.of(test, data.negated(), mu.negate()).lowerEnd(search);
        return new ShiftInterval(
                level,
                lower.map(end -> shift(end, RoundingMode.FLOOR)),
                negatedUpper.map(end -> shift(end, RoundingMode.FLOOR).negate()),
                search.guarantee());
    }

    private NullDistribution towardsTail() {
        return looksDown() ? distribution.negated() : distribution;
    }

    private boolean looksDown() {
        return isTwoSided() ? distribution.isBelowMean() : test.alternative() == Alternative.LESS;
    }

    private boolean isTwoSided() {
        return test.alternative() == Alternative.TWO_SIDED;
    }

    private boolean countsBothTails() {
        return isTwoSided() && test.twoSidedRule() == TwoSidedRule.DISTANCE && distribution instanceof Splits;
    }

    private int doublings() {
        return isTwoSided() && !countsBothTails() ? 1 : 0;
    }

    private BigDecimal shift(Fraction inUnits, RoundingMode mode) {
        return decimal(new Fraction(inUnits.top(), inUnits.bottom().multiply(data.denominator())), mode);
    }

    private BigDecimal decimal(Fraction value, RoundingMode mode) {
        int least = data.widestTie().signum() == 0 ? Decimals.mostDecimals(data) + EXTRA_DECIMALS : 1;
        int decimals = Math.max(least, DIGITS - 1 - Decimals.exponent(value.roughly()));
        BigDecimal shortest = value.rounded(decimals, mode).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    private static Count least(Count a, Count b) {
        if (a.exact().isPresent() && b.exact().isPresent()) {
            return a.exact().get().compareTo(b.exact().get()) <= 0 ? a : b;
        }
        Magnitude lower = Collections.min(List.of(a.lower(), b.lower()));
        Magnitude estimate = Collections.min(List.of(a.estimate(), b.estimate()));
        Magnitude upper = Collections.min(List.of(a.upper(), b.upper()));
        return a.guarantee() == Guarantee.PROBABILISTIC || b.guarantee() == Guarantee.PROBABILISTIC
                ? Count.probabilistic(lower, estimate, upper)
                : Count.certified(lower, estimate, upper);
    }
}
