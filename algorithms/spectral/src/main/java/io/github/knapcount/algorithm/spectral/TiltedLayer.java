package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The tilted coins, restricted to the subsets whose size is congruent to the wanted one modulo K. Items of equal size
 * form a <em>group</em>. Whatever the frequency ψ of the size, a group with the variances v adds at least
 * (Σv - |Σ v e^(iωb)|)/2 to r², so one bound clears all ψ at once.
 */
final class TiltedLayer implements TiltedMeasure {
    /** The other sizes may add this share of ε times the likely μ. It affects time only. */
    private static final double OTHER_SIZES_SHARE = 1e-3;

    private static final long LARGEST_MODULUS = 1L << 31;

    final SizedTilt tilt;
    final SizedKnapsack knapsack;

    /** The distinct sizes, ascending, and the group of each item. */
    final long[] groupSizes;

    final int[] groupOf;

    /** K. */
    final long modulus;

    /** An upper bound on the deviation of the size. */
    final double sizeDeviation;

    /** A bound on what the other sizes add to μ. */
    private final double otherSizes;

    /** The items by band, and where each band ends among them. */
    private final int[] byBand;

    private final int[] bandEnds = new int[Band.POSSIBLE];
    private final List<Band> bands = new ArrayList<>();
    private final LogProduct scale;

    /** The error of a sum over all items, relative to its terms' moduli. A term has at most 16 units of its own. */
    private final double sumError;

    private double absoluteMean;

    TiltedLayer(SizedKnapsack original, Context context) {
        tilt = new SizedTilt(original, true, context);
        knapsack = tilt.knapsack();
        scale = tilt.partition(tilt.capacity());
        int items = knapsack.items();
        sumError = Outward.error(items + Band.POSSIBLE + 16.0);
        BitSet present = new BitSet();
        double meanSize = 0;
        double sizeVariance = 0;
        for (int item = 0; item < items; item++) {
            long size = knapsack.sizes().getLong(item);
            present.set((int) size);
            meanSize += taken(item) * (double) size;
            sizeVariance += variance(tilt, item) * (double) size * (double) size;
            bandEnds[bandOf(item)]++;
        }
        groupSizes = present.stream().asLongStream().toArray();
        groupOf = new int[items];
        byBand = new int[items];
        for (int id = 0, start = 0; id < Band.POSSIBLE; id++) {
            start += bandEnds[id];
            bandEnds[id] = start - bandEnds[id];
        }
        for (int item = 0; item < items; item++) {
            groupOf[item] = Arrays.binarySearch(groupSizes, knapsack.sizes().getLong(item));
            byBand[bandEnds[bandOf(item)]++] = item;
        }
        collectBands();

        // Bernstein's inequality, on both sides of the mean.
        sizeDeviation = Outward.above(Math.sqrt(sizeVariance)) + Outward.UNDERFLOW;
        double offset = Math.abs(meanSize - (double) knapsack.totalSize()) + 2 * sumError * meanSize;
        double allowed = OTHER_SIZES_SHARE * context.accuracy().epsilon() * mass() / (2 + 2.5 * theta() * deviation());
        double linear = knapsack.sizes().max().doubleValue() * Math.log(2 / allowed) / 3;
        double reach = Outward.above(offset
                + linear
                + Math.hypot(linear, sizeDeviation * Math.sqrt(2 * Math.log(2 / allowed))));
        long all = Math.max(knapsack.totalSize(), knapsack.sizes().total().longValueExact() - knapsack.totalSize());
        modulus = Math.min(all, (long) reach) + 1;
        otherSizes = modulus > all ? 0 : allowed;
        if (modulus > LARGEST_MODULUS) {
            throw new ResourceLimitException("spectral cannot handle sizes as large as these");
        }
    }

    /** Returns p(1 - p) for an item's coin. */
    static double variance(SizedTilt tilt, int item) {
        return tilt.unlikely(item) * (1 - tilt.unlikely(item));
    }

    /** Returns the items of the band with this index, in their order. */
    int[] members(int band) {
        int id = bands.get(band).id();
        return Arrays.copyOfRange(byBand, id == 0 ? 0 : bandEnds[id - 1], bandEnds[id]);
    }

    @Override
    public int shift() {
        return tilt.shift();
    }

    @Override
    public double theta() {
        return tilt.theta();
    }

    @Override
    public double capacity() {
        return tilt.capacity();
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public double meanError() {
        return sumError * (absoluteMean + Math.abs(capacity()));
    }

    @Override
    public boolean isCoins() {
        return false;
    }

    @Override
    public double mass() {
        return 1 / (1 + 2.5 * tilt.sizeDeviation());
    }

    @Override
    public double deviation() {
        return tilt.deviation();
    }

    @Override
    public Magnitude scale() {
        return scale.estimate();
    }

    @Override
    public Magnitude countAtLeast(double mu) {
        return Outward.down(scale.lower().times(Math.max(0, mu - otherSizes)), 2);
    }

    @Override
    public Magnitude countAtMost(double mu) {
        return Outward.up(scale.upper().times(mu + TiltedSum.DROPPED), 2);
    }

    @Override
    public Probe probe(Period period, WorkMeter meter) {
        return new GroupProbe(this, period, meter);
    }

    @Override
    public TermSource terms(Period period, double tolerance, WorkMeter meter, Context context) {
        return new LayerTerms(this, period, tolerance, meter, context);
    }

    private double taken(int item) {
        return tilt.favoursTaking(item) ? 1 - tilt.unlikely(item) : tilt.unlikely(item);
    }

    /** A band's width is twice its weights' modulus, so that it also bounds the gap between any two of them. */
    private int bandOf(int item) {
        return Band.idOf(2 * Math.abs(tilt.weight(item)));
    }

    /**
     * With V = Σv, a group's part of r² is at least (V² - |Σ v e^(iωb)|²)/4V, which is Σ vv' sin²(ω(b - b')/2) over its
     * pairs, divided by V. So for small ω it acts as a variable with the variance Σ v(b - b̄)².
     */
    private void collectBands() {
        double[][] moments = new double[3][groupSizes.length];
        double mean = 0;
        double spread = 0;
        for (int id = 0, from = 0; id < Band.POSSIBLE; from = bandEnds[id++]) {
            if (bandEnds[id] == from) {
                continue;
            }
            double ownSpread = 0;
            double ownVariance = 0;
            for (int i = from; i < bandEnds[id]; i++) {
                int item = byBand[i];
                double v = variance(tilt, item);
                double b = tilt.weight(item);
                moments[0][groupOf[item]] += v;
                moments[1][groupOf[item]] += v * b;
                moments[2][groupOf[item]] += v * b * b;
                mean += taken(item) * b;
                absoluteMean += taken(item) * Math.abs(b);
                ownSpread += v / 2;
                ownVariance += v * b * b;
            }
            double withinGroups = 0;
            for (int group = 0; group < groupSizes.length; group++) {
                if (moments[0][group] > Outward.UNDERFLOW) {
                    // By Cauchy's inequality, the errors of all three sums are relative to the last.
                    double centred = moments[2][group] * (1 - 8 * sumError)
                            - moments[1][group] / moments[0][group] * moments[1][group];
                    withinGroups += Math.max(0, centred);
                }
            }
            spread += ownSpread;
            bands.add(new Band(
                    id,
                    bandEnds[id] - from,
                    Band.lowerEdge(id),
                    Band.upperEdge(id),
                    ownSpread,
                    ownVariance,
                    new double[] {spread, mean, withinGroups}));
        }
    }
}
