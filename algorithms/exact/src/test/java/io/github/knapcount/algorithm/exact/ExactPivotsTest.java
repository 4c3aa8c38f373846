package io.github.knapcount.algorithm.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactPivotsTest {
    @Test
    void theThreeMethodsAgree() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 100; round++) {
            long[] weights = random.longs(random.nextInt(4, 14), 1, 4L << random.nextInt(8))
                    .toArray();
            long capacity = random.nextLong(
                    Arrays.stream(weights).max().orElseThrow(),
                    Arrays.stream(weights).sum());
            Knapsack voters =
                    Reduction.of(Instance.of(weights, capacity)).core().orElseThrow();
            ExactPivots methods = new ExactPivots(new OrderedVote(voters, round % 3), new TestContext());

            assertThat(methods.fromOneTable())
                    .hasToString(methods.fromTwoHalves().toString())
                    .hasToString(methods.fromGroups().toString());
        }
    }
}
