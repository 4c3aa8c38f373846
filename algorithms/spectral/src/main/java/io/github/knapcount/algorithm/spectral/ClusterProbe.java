package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Proves far more terms negligible than a {@link PairProbe} at high frequencies, by using clusters of items with nearly
 * equal weights.
 *
 * <p>With v = p(1 - p), a cluster adds at least (Σv - |Σ v e^(iωW)|)/2 to r². That is the least that it could add if all
 * its weights moved together. So the root of the clusters' sum changes by at most half the deviation of the weights from
 * their clusters' centres, for each unit of ω.
 */
final class ClusterProbe implements Probe {
    /** The items of a cluster, and of all clusters. These affect time only. */
    private static final int CLUSTER_ITEMS = 8;

    private static final int MOST_ITEMS = 8192;
    private static final double ITEM_SECONDS = 3e-9;
    private static final double SORT_SECONDS = 100e-9;

    /**
     * The simpler probe answers this many times before the two are compared, and the better one as often after that.
     */
    private static final int TURN = 256;

    private static final int TABLE_BITS = 10;
    private static final double[] COSINES = new double[1 << TABLE_BITS];
    private static final double[] SINES = new double[1 << TABLE_BITS];

    /**
     * A phase is at most half a cell from the table's. The general margin adds 3e-9, which covers the phase, the
     * table's entries, the shares' 4500 units and the sums of a cluster.
     */
    private static final double TABLE_ERROR = Outward.above(Math.PI / COSINES.length);

    /** The absolute error of a distance from the centre, in units of the weight: its conversion and the difference. */
    private static final double DISTANCE_ERROR = Outward.error(Outward.CONVERSION_UNITS + 1);

    static {
        for (int cell = 0; cell < COSINES.length; cell++) {
            COSINES[cell] = StrictMath.cos(2 * Math.PI * (cell + 0.5) / COSINES.length);
            SINES[cell] = StrictMath.sin(2 * Math.PI * (cell + 0.5) / COSINES.length);
        }
    }

    /** Some consecutive items of a band. The variance is Σ v (W - centre)². */
    private record Cluster(PairProbe.OutcomePairs band, int from, int to, double share, double variance) {}

    private final Probe simpler;
    private final int bands;
    private final IntFunction<PairProbe.OutcomePairs> sampler;
    private final WorkMeter meter;

    /** The tightest first. */
    private final List<Cluster> clusters = new ArrayList<>();

    private long calls;
    private boolean clearsMore;

    /** Takes what samples the band with a given index, in the order of the weights. */
    ClusterProbe(List<Band> bands, IntFunction<PairProbe.OutcomePairs> sampler, WorkMeter meter) {
        simpler = new PairProbe(bands, sampler, meter);
        this.bands = bands.size();
        this.sampler = sampler;
        this.meter = meter;
    }

    @Override
    public double cleared(long k, double omega, double neededSquare) {
        if (++calls == TURN) {
            formClusters();
        }
        boolean comparing = calls % TURN == 0;
        double own = comparing || clearsMore ? clearedByClusters(k, omega, neededSquare) : -1;
        if (own >= 0 && !comparing) {
            return own;
        }
        double other = simpler.cleared(k, omega, neededSquare);
        clearsMore = comparing ? own > other : clearsMore;
        return Math.max(own, other);
    }

    private double clearedByClusters(long k, double omega, double neededSquare) {
        double square = 0;
        double variance = 0;
        int seen = 0;
        for (int c = 0; c < clusters.size() && square < 3 * neededSquare; c++) {
            Cluster cluster = clusters.get(c);
            if (omega * omega * cluster.variance < cluster.share / 4) {
                // Its phases are not scattered yet.
                continue;
            }
            PairProbe.OutcomePairs band = cluster.band;
            double re = 0;
            double im = 0;
            for (int item = cluster.from; item < cluster.to; item++, seen++) {
                long phase = Period.phase(k, band.upperTurns()[item], band.lowerTurns()[item]);
                int cell = (int) (phase >>> (Long.SIZE - TABLE_BITS));
                re += band.shares()[item] * COSINES[cell];
                im += band.shares()[item] * SINES[cell];
            }
            square += Math.max(0, cluster.share * (1 - TABLE_ERROR) - Math.sqrt(re * re + im * im + Outward.UNDERFLOW))
                    / 2;
            variance += cluster.variance;
        }
        meter.charge((seen + clusters.size()) * ITEM_SECONDS);
        return Probe.reach(square, neededSquare, variance);
    }

    private void formClusters() {
        int items = 0;
        for (int b = 0; b < bands && items < MOST_ITEMS; b++) {
            PairProbe.OutcomePairs band = sampler.apply(b);
            int size = band.shares().length;
            int count = size < 2 ? 0 : Math.max(1, size / CLUSTER_ITEMS);
            for (int c = 0; c < count; c++) {
                clusters.add(cluster(band, size * c / count, size * (c + 1) / count));
            }
            items += size;
        }
        clusters.removeIf(cluster -> cluster.share < Outward.UNIT);
        clusters.sort(Comparator.comparingDouble(cluster -> cluster.variance / cluster.share));
        meter.charge(items * SORT_SECONDS);
    }

    private static Cluster cluster(PairProbe.OutcomePairs band, int from, int to) {
        double centre = band.gaps()[(from + to) >>> 1];
        double share = 0;
        double variance = Outward.UNDERFLOW;
        for (int item = from; item < to; item++) {
            double distance = Math.abs(band.gaps()[item] - centre) + DISTANCE_ERROR * band.gaps()[item];
            share += band.shares()[item];
            variance += band.shares()[item] * distance * distance;
        }
        return new Cluster(band, from, to, share, variance);
    }
}
