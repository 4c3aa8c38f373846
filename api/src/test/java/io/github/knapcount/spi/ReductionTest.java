package io.github.knapcount.spi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Weights;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    @ParameterizedTest
    @ValueSource(strings = {"1", "6", "461168601842738790", "1000000000000000000000000000000"})
    void keepsTheCountAndReachesTheNormalForm(BigInteger unit) {
        Random random = new Random(Seeds.of(5));
        for (int trial = 0; trial < 1000; trial++) {
            BigInteger[] values = new BigInteger[random.nextInt(9)];
            int noise = random.nextInt(2);
            Arrays.setAll(values, i -> near(random.nextInt(-6, 13), unit, random.nextInt(noise + 1)));
            Weights weights = Weights.of(values);
            BigInteger capacity = near(random.nextInt(-15, 35), unit, random.nextInt(-1, 2));

            Reduction reduction = Reduction.of(weights, capacity);

            long core = reduction
                    .core()
                    .map(k -> bruteForce(k.weights(), k.capacity()))
                    .orElse(1L);
            assertThat(reduction.isFeasible() ? core << reduction.freeCount() : 0)
                    .as("%s within %s", Arrays.toString(values), capacity)
                    .isEqualTo(bruteForce(weights, capacity));
            assertThat(reduction.freeItems()).hasSize(reduction.freeCount());
            reduction.core().ifPresent(knapsack -> assertNormal(knapsack, weights.select(reduction.coreItems())));
        }
    }

    private static void assertNormal(Knapsack core, Weights originals) {
        assertThat(core.size()).isGreaterThan(1).isEqualTo(originals.size());
        assertThat(core.weights().total()).isGreaterThan(core.capacity());
        BigInteger factor = originals.get(0).abs().divide(core.weights().get(0));
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < core.size(); i++) {
            BigInteger weight = core.weights().get(i);
            assertThat(weight).isBetween(BigInteger.ONE, core.capacity());
            assertThat(weight.multiply(factor)).isEqualTo(originals.get(i).abs());
            divisor = divisor.gcd(weight);
        }
        assertThat(divisor).isOne();
    }

    private static BigInteger near(int multiple, BigInteger unit, int offset) {
        return unit.multiply(BigInteger.valueOf(multiple)).add(BigInteger.valueOf(offset));
    }

    private static long bruteForce(Weights weights, BigInteger capacity) {
        long count = 0;
        for (int subset = 0; subset < 1 << weights.size(); subset++) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < weights.size(); i++) {
                sum = (subset >> i & 1) == 0 ? sum : sum.add(weights.get(i));
            }
            count += sum.compareTo(capacity) <= 0 ? 1 : 0;
        }
        return count;
    }
}
