package io.github.knapcount.algorithm.spectral;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Computes r for a subset of the variables. By the triangle inequality r changes by at most half the subset's deviation
 * for each unit of ω, so the narrowest variables whose phases are already scattered clear the most.
 */
final class PairProbe implements Probe {
    /** The most pairs of one band, and of all bands, that a probe looks at. These affect time only. */
    static final int BAND_SAMPLE = 2048;

    private static final int PROBE_PAIRS = 8192;
    private static final double PAIR_SECONDS = 4e-9;

    /** What a probe costs before it looks at a pair. */
    private static final double PROBE_SECONDS = 40e-9;

    /**
     * Some pairs of outcomes of a band's variables. Each adds {@code share · sin²(ω · gap/2)} to r².
     *
     * @param shares the product of the two probabilities, times the variable's copies
     * @param upperTurns the gap over the period, with {@code lowerTurns} as in {@link Period#turnsWord}
     */
    @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared, and the arrays never leave this package.
    record OutcomePairs(double[] shares, double[] gaps, long[] upperTurns, long[] lowerTurns) {}

    private final List<Band> bands;
    private final IntFunction<OutcomePairs> sampler;
    private final @Nullable OutcomePairs[] samples;
    private final WorkMeter meter;

    /** Takes what samples the band with a given index. */
    PairProbe(List<Band> bands, IntFunction<OutcomePairs> sampler, WorkMeter meter) {
        this.bands = bands;
        this.sampler = sampler;
        this.meter = meter;
        samples = new OutcomePairs[bands.size()];
    }

    @Override
    public double cleared(long k, double omega, double neededSquare) {
        double square = 0;
        double variance = 0;
        double cleared = -1;
        int seen = 0;
        for (int b = 0; b < samples.length && seen < PROBE_PAIRS && square < 5 * neededSquare; b++) {
            if (omega * bands.get(b).heaviest() < 0.5) {
                continue;
            }
            OutcomePairs pairs = sample(b);
            for (int pair = 0; pair < pairs.shares.length && square < 5 * neededSquare; pair++, seen++) {
                double angle = Period.radians(Period.phase(k, pairs.upperTurns[pair], pairs.lowerTurns[pair]));
                double sine = TermScreen.sineAtLeast(Math.abs(angle) / 2);
                square += pairs.shares[pair] * sine * sine;
                variance += pairs.shares[pair] * pairs.gaps[pair] * pairs.gaps[pair];
            }
            cleared = Math.max(cleared, Probe.reach(square, neededSquare, variance));
        }
        meter.charge(PROBE_SECONDS + (seen + 2.0 * samples.length) * PAIR_SECONDS);
        return cleared;
    }

    private OutcomePairs sample(int band) {
        OutcomePairs pairs = samples[band];
        if (pairs == null) {
            pairs = sampler.apply(band);
            samples[band] = pairs;
        }
        return pairs;
    }
}
