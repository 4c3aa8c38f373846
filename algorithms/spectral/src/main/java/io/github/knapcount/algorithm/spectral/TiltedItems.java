package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the items under a tilt θ: the partition function Z(θ), and cumulants by band of weight. */
final class TiltedItems implements TiltedMeasure {
    /**
     * The error of a coin's odds or probability. The exponent θW has a weight's units and one more. So with
     * x = -ln q, the odds q = r e^(-θW) have at most 3x + 3, and the probability 3x + 5. Beyond the largest x they underflow.
     */
    static final double PROBABILITY_UNITS =
            (Outward.CONVERSION_UNITS + 1) * Outward.VANISHING_EXPONENT + Outward.ELEMENTARY_UNITS + 3;

    /**
     * A factor 1 + q of Z: the odds' 3x + 3 units weigh p, which makes under 1.75. The sum and the product add 1 each.
     */
    private static final double FACTOR_UNITS = 3.75;

    /** Sums are formed a chunk at a time, which keeps their worst-case rounding error small. */
    private static final int CHUNK = 4096;

    /** Each factor of Z is at most 2, so this many cannot overflow a double. */
    private static final int FACTORS = 512;

    private static final int MAX_TASKS = 16;
    private static final int STRIDE = Cumulants.ORDER + 1;

    /** θ is at least this over √(ΣW²), so that the tilt damps the aliases even at half the total. */
    private static final double LEAST_TILT = 4;

    final Weights weights;

    /** T. */
    final BigInteger limit;

    /** A weight W is held as W · 2^-shift. */
    final int shift;

    final double theta;

    /** T + 1/2. */
    final double capacity;

    /** The bands that hold an item, lightest first. */
    final List<Band> bands = new ArrayList<>();

    /** The relative error of a band's Σ p, mean and variance, and of the series relative to its majorant. */
    final double sumError;

    private final double baseOdds;
    private final boolean areVoters;
    private final short[] bandIds;
    private final Magnitude partitionFunction;
    private int @Nullable [] byBand;

    /** Tilts the items of a count, in which every subset has the mass 1. */
    TiltedItems(Knapsack knapsack, Context context) {
        this(
                knapsack.weights(),
                knapsack.capacity(),
                knapsack.capacity().bitLength(),
                theta(knapsack),
                1,
                false,
                context);
    }

    /** Tilts voters. A coalition has the mass r^size, for a {@code baseOdds} r of at most 1. */
    TiltedItems(Electorate voters, double baseOdds, Context context) {
        this(voters.weights, voters.capacity, voters.shift, voters.theta(baseOdds), baseOdds, true, context);
    }

    private TiltedItems(
            Weights weights,
            BigInteger limit,
            int shift,
            double theta,
            double baseOdds,
            boolean areVoters,
            Context context) {
        this.areVoters = areVoters;
        this.weights = weights;
        this.limit = limit;
        this.shift = shift;
        this.theta = theta;
        this.baseOdds = baseOdds;
        int n = weights.size();
        capacity = halfAbove(limit, shift);
        // A term passes through the sums of its chunk, of its task, of the tasks and of the bands.
        double additions = Math.min(n, CHUNK) + Math.ceil((double) n / CHUNK) + MAX_TASKS + Band.POSSIBLE;
        sumError = Outward.error(PROBABILITY_UNITS + Cumulants.TERM_UNITS + additions);
        bandIds = new short[n];

        Part[] parts = new Part[Math.min(MAX_TASKS, n / (8 * CHUNK) + 1)];
        context.forEach(parts.length, task -> {
            parts[task] = new Part();
            int end = (int) ((long) n * (task + 1) / parts.length);
            for (int from = (int) ((long) n * task / parts.length); from < end; from += CHUNK) {
                context.checkpoint();
                parts[task].add(from, Math.min(end, from + CHUNK));
            }
        });
        Magnitude product = Magnitude.ONE;
        for (Part part : parts) {
            product = product.times(part.product);
        }
        partitionFunction = product;
        collectBands(parts);
    }

    @Override
    public int shift() {
        return shift;
    }

    @Override
    public double theta() {
        return theta;
    }

    @Override
    public double capacity() {
        return capacity;
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public double meanError() {
        return sumError * (mean() + capacity);
    }

    @Override
    public boolean isCoins() {
        return true;
    }

    @Override
    public boolean wantsLocalRadius() {
        return areVoters;
    }

    @Override
    public Probe probe(Period period, WorkMeter meter) {
        return new ClusterProbe(
                bands, band -> new DistinctCoins(members(band, PairProbe.BAND_SAMPLE), this, period).pairs(), meter);
    }

    @Override
    public TermSource terms(Period period, double tolerance, WorkMeter meter, Context context) {
        return new CoinTerms(this, period, tolerance, meter, context);
    }

    /** Returns Z(θ) e^(θ(T + 1/2)). */
    @Override
    public Magnitude scale() {
        return partitionFunction.times(Magnitude.exp(theta * capacity));
    }

    @Override
    public Magnitude countAtLeast(double mu) {
        return Outward.down(scale().times(Math.max(0, mu)), scaleUnits() + 1);
    }

    @Override
    public Magnitude countAtMost(double mu) {
        return Outward.up(scale().times(mu), scaleUnits() + 1);
    }

    /** The error of {@link #scale()}: the factors, joining their runs and tasks, and e^(θT) with its exponent. */
    private double scaleUnits() {
        double partition = (FACTOR_UNITS + 1.0 / FACTORS) * weights.size() + 2 * MAX_TASKS;
        return partition + (Outward.CONVERSION_UNITS + 1) * theta * capacity + Outward.MAGNITUDE_EXP_UNITS + 1;
    }

    /** Returns the odds r e^(-θW) of a coin. */
    double odds(double weight) {
        return baseOdds * Math.exp(-theta * weight);
    }

    /** Returns the logarithm of the odds, which does not underflow. */
    double logOdds(double weight) {
        return Math.log(baseOdds) - theta * weight;
    }

    /** Returns the weights of up to {@code most} items of the band with this index in {@link #bands}. */
    synchronized Weights members(int band, int most) {
        int[] starts = new int[Band.POSSIBLE];
        for (int b = 1; b < bands.size(); b++) {
            starts[bands.get(b).id()] =
                    starts[bands.get(b - 1).id()] + (int) bands.get(b - 1).size();
        }
        int from = starts[bands.get(band).id()];
        if (byBand == null) {
            byBand = sortByBand(bandIds, starts);
        }
        return weights.select(Arrays.copyOfRange(
                byBand, from, from + (int) Math.min(most, bands.get(band).size())));
    }

    private static double theta(Knapsack knapsack) {
        Tilt tilt = new Tilt(knapsack);
        return Math.max(tilt.theta(), LEAST_TILT / (2 * tilt.deviation(0)))
                / halfAbove(knapsack.capacity(), knapsack.capacity().bitLength());
    }

    private static double halfAbove(BigInteger limit, int shift) {
        return Weights.of(limit.shiftLeft(1).setBit(0)).getScaled(0, shift + 1);
    }

    private static int[] sortByBand(short[] bandIds, int[] next) {
        int[] order = new int[bandIds.length];
        for (int item = 0; item < order.length; item++) {
            order[next[bandIds[item]]++] = item;
        }
        return order;
    }

    private void collectBands(Part[] parts) {
        double[] upTo = new double[STRIDE];
        for (int id = 0; id < Band.POSSIBLE; id++) {
            double[] own = new double[STRIDE];
            int size = 0;
            for (Part part : parts) {
                size += part.sizes[id];
                for (int m = 0; m < STRIDE && part.sizes[id] > 0; m++) {
                    own[m] += part.sums[id * STRIDE + m];
                }
            }
            if (size > 0) {
                for (int m = 0; m < STRIDE; m++) {
                    upTo[m] += own[m];
                }
                bands.add(new Band(id, size, Band.lowerEdge(id), Band.upperEdge(id), own[0], own[2], upTo.clone()));
            }
        }
    }

    /** The sums over one task's items. */
    private final class Part {
        final int[] sizes = new int[Band.POSSIBLE];
        final double[] sums = new double[Band.POSSIBLE * STRIDE];
        Magnitude product = Magnitude.ONE;
        private final double[] chunkSums = new double[sums.length];

        void add(int from, int to) {
            for (int start = from; start < to; start += FACTORS) {
                product = product.times(addItems(start, Math.min(to, start + FACTORS)));
            }
            for (int i = 0; i < sums.length; i++) {
                sums[i] += chunkSums[i];
                chunkSums[i] = 0;
            }
        }

        private double addItems(int from, int to) {
            double factors = 1;
            for (int item = from; item < to; item++) {
                double weight = weights.getScaled(item, shift);
                double odds = odds(weight);
                int id = Band.idOf(weight);
                factors *= 1 + odds;
                bandIds[item] = (short) id;
                sizes[id]++;
                Cumulants.add(weight, odds / (1 + odds), chunkSums, id * STRIDE);
            }
            return factors;
        }
    }
}
