package io.github.knapcount.algorithm.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TermScreenTest {
    private static final long UNIT = 1 << 20;

    /** Weights of m · 2^20 + 1 all have one phase at each multiple of 2π/2^20, where |χ| is 1 for the first few. */
    @Test
    void narrowPeaksAmongManyClearedTermsStayOpenOnAnyNumberOfThreads() {
        long[] weights = new SplittableRandom(Seeds.of(1))
                .longs(400, 1 << 19, 1 << 20)
                .map(multiple -> multiple * UNIT + 1)
                .toArray();
        TiltedItems items = new TiltedItems(
                Reduction.of(Instance.of(weights, Arrays.stream(weights).sum() / 2))
                        .core()
                        .orElseThrow(),
                new TestContext());
        Period period = Period.shortest(items, 1e-9);
        long spacing = (1L << period.exponent()) / UNIT;
        int peaks = 3;

        List<TermScreen.Run> runs = openRuns(items, period, peaks * spacing, 1);

        for (int peak = 1; peak <= peaks; peak++) {
            long k = peak * spacing;
            assertThat(runs).anyMatch(run -> run.first() <= k && k <= run.last());
        }
        assertThat(runs.stream().mapToLong(run -> run.last() - run.first() + 1).sum())
                .isLessThan(10_000);
        assertThat(openRuns(items, period, peaks * spacing, 3)).isEqualTo(runs);
    }

    private static List<TermScreen.Run> openRuns(TiltedItems items, Period period, long degree, int threads) {
        TestContext context = new TestContext().withThreads(threads);
        return new TermScreen(items, period, 1e-12, new WorkMeter(5, context), context).openRuns(degree, 1000);
    }
}
