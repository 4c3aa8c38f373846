package io.github.knapcount.sampler.leaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** The closed form for bins of equal weights. */
final class Binomials {
    private Binomials() {}

    static BigInteger binomial(int items, int chosen) {
        BigInteger result = BigInteger.ONE;
        for (int k = 1; k <= chosen; k++) {
            result = result.multiply(BigInteger.valueOf(items + 1L - k)).divide(BigInteger.valueOf(k));
        }
        return result;
    }

    static int[] repeat(int weight, int items) {
        return IntStream.generate(() -> weight).limit(items).toArray();
    }

    static void assertTable(LeafSampler leaf, int items, int weight, int limit) {
        CountTable table =
                leaf.build(repeat(weight, items), limit, new TestContext()).table();
        assertThat(table.length()).isEqualTo(limit + 1);
        BigInteger sum = BigInteger.ZERO;
        for (int x = 0; x <= limit; x++) {
            sum = x % weight == 0 ? sum.add(binomial(items, x / weight)) : sum;
            assertThat(table.prefix(x).doubleValue() / sum.doubleValue()).isCloseTo(1, within(0x1p-40));
        }
    }
}
