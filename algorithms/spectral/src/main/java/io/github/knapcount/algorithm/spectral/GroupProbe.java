package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Outward;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Bounds r from below, for every frequency of the size, by a sample of the lightest items whose phases are scattered. */
final class GroupProbe implements Probe {
    /** The most variance of one band's coins, and of all coins, that a probe looks at. These affect time only. */
    private static final double BAND_VARIANCE = 1024;

    private static final double PROBE_VARIANCE = 4096;
    private static final int ITEMS_PER_CHECK = 64;
    static final double ITEM_SECONDS = 50e-9;

    /** Covers a phase, its sine and cosine, relative to the variance. Each addition has four units more. */
    private static final double TERM_UNITS = 64;

    private final TiltedLayer layer;
    private final Period period;
    private final WorkMeter meter;
    private final int[][] samples;

    GroupProbe(TiltedLayer layer, Period period, WorkMeter meter) {
        this.layer = layer;
        this.period = period;
        this.meter = meter;
        samples = new int[layer.bands().size()][];
    }

    @Override
    public double cleared(long k, double omega, double neededSquare) {
        // For each group that was met: Σv, and the two parts of Σ v e^(iωb).
        Map<Integer, double[]> groups = new LinkedHashMap<>();
        double variance = 0;
        double square = 0;
        double cleared = -1;
        int seen = 0;
        double coinVariance = 0;
        for (int b = 0; b < samples.length && coinVariance < PROBE_VARIANCE && square < 5 * neededSquare; b++) {
            int[] items = omega * layer.bands().get(b).heaviest() < 1 ? new int[0] : sample(b);
            for (int i = 0; i < items.length && square < 5 * neededSquare; i++) {
                int item = items[i];
                double v = TiltedLayer.variance(layer.tilt, item);
                double angle = Period.radians(period.phase(layer.knapsack.weights(), item, k));
                double[] sums = groups.computeIfAbsent(layer.groupOf[item], group -> new double[3]);
                sums[0] += v;
                coinVariance += v;
                sums[1] += v * Math.cos(angle);
                sums[2] += v * Math.sin(angle);
                variance += v * layer.tilt.weight(item) * layer.tilt.weight(item);
                if (++seen % ITEMS_PER_CHECK == 0 || i == items.length - 1) {
                    square = leastSquare(groups.values(), Outward.error(4.0 * seen + TERM_UNITS));
                    cleared = Math.max(cleared, Probe.reach(square, neededSquare, variance));
                }
            }
        }
        meter.charge((seen + 4) * ITEM_SECONDS);
        return cleared;
    }

    private static double leastSquare(Collection<double[]> groups, double sumError) {
        double square = 0;
        for (double[] sums : groups) {
            square += Math.max(0, sums[0] * (1 - sumError) - Math.sqrt(sums[1] * sums[1] + sums[2] * sums[2])) / 2;
        }
        return square;
    }

    /** Spreads the sample over the band, whose items may be sorted, and keeps each group together, as one item adds nothing. */
    private int[] sample(int band) {
        if (samples[band] == null) {
            int[] members = layer.members(band);
            Coins coins = new Coins(band);
            int size = 0;
            for (double variance = 0; size < members.length && variance < BAND_VARIANCE; size++) {
                int other = size + coins.nextInt(members.length - size);
                int item = members[other];
                members[other] = members[size];
                members[size] = item;
                variance += TiltedLayer.variance(layer.tilt, item);
            }
            samples[band] = Arrays.stream(members, 0, size)
                    .boxed()
                    .sorted(Comparator.comparingInt(item -> layer.groupOf[item]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return samples[band];
    }
}
