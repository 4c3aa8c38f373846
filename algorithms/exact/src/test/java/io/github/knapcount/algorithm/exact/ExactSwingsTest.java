package io.github.knapcount.algorithm.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactSwingsTest {
    @Test
    void theThreeMethodsAgree() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 100; round++) {
            long[] weights = random.longs(random.nextInt(6, 20), 1, 4L << random.nextInt(8))
                    .toArray();
            long capacity = Math.max(
                    Arrays.stream(weights).max().orElseThrow(),
                    Arrays.stream(weights).sum() / 3);
            Knapsack voters =
                    Reduction.of(Instance.of(weights, capacity)).core().orElseThrow();
            ExactSwings methods = new ExactSwings(voters, new TestContext());

            assertThat(methods.fromOneTable())
                    .hasToString(methods.fromTwoHalves().toString())
                    .hasToString(methods.fromOneCountAWeight().toString());
        }
    }
}
