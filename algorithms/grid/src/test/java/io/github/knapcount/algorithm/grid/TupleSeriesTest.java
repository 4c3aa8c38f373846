package io.github.knapcount.algorithm.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.sized.SizeReduction;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.spi.SizedKnapsack;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TupleSeriesTest {

    /** The weights are small, so at this ε the tables are exact and a wrong term of any rank shows. */
    @ParameterizedTest
    @CsvSource({"60, 2, 30", "60, 3, 50", "300, 5, 70", "400, 8, 130", "900, 12, 260"})
    void theSeriesHoldsTheCountOfATableBySize(int items, int size, int capacity) {
        long[] weights = new Random(Seeds.of(items)).longs(items, 0, 50).toArray();
        SizedKnapsack core = new SizeReduction(Weights.of(weights), BigInteger.valueOf(capacity), size)
                .core()
                .orElseThrow();
        TestContext context = new TestContext().withAccuracy(1e-6, 0.01);

        Count count = new TupleSeries(core, new SizedTilt(core, false, context), context).count();

        double[][] table = new double[size + 1][capacity + 1];
        table[0][0] = 1;
        for (long weight : weights) {
            for (int row = size; row > 0; row--) {
                for (int sum = (int) weight; sum <= capacity; sum++) {
                    table[row][sum] += table[row - 1][sum - (int) weight];
                }
            }
        }
        assertThat(Arrays.stream(table[size]).sum())
                .isBetween(count.lower().doubleValue(), count.upper().doubleValue());
        assertThat(count.isWithin(1e-6)).isTrue();
    }
}
