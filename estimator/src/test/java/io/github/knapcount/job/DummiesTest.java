package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DummiesTest {
    @Test
    void smallGamesHaveExactlyTheDummiesThatEnumerationFinds() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 500; round++) {
            long[] weights = random.ints(8, 1, 12)
                    .mapToLong(bits -> 1 + random.nextLong(1L << bits))
                    .toArray();
            Reduction.of(Instance.of(
                            weights, random.nextLong(Arrays.stream(weights).sum())))
                    .core()
                    .ifPresent(game -> assertThat(Dummies.heaviestDummy(game))
                            .as("%s", game)
                            .isEqualTo(enumerate(game)));
        }
    }

    @Test
    void aGapBetweenSizesOfCoalitionsIsFound() {
        long[] weights = LongStream.concat(
                        LongStream.of(7, 1000),
                        new SplittableRandom(Seeds.of(2)).longs(100, 1L << 50, (1L << 50) + (1L << 40)))
                .toArray();

        assertThat(Dummies.heaviestDummy(
                        Reduction.of(Instance.of(weights, 81L << 49)).core().orElseThrow()))
                .isEqualTo(1000);
    }

    private static BigInteger enumerate(Knapsack game) {
        long capacity = game.capacity().longValue();
        long heaviest = 0;
        for (int voter = 0; voter < game.size(); voter++) {
            long own = game.weights().getLong(voter);
            int bit = 1 << voter;
            boolean swings = IntStream.range(0, 1 << game.size())
                    .filter(set -> (set & bit) == 0)
                    .mapToLong(set -> IntStream.range(0, game.size())
                            .mapToLong(i -> (set >> i & 1) * game.weights().getLong(i))
                            .sum())
                    .anyMatch(sum -> sum <= capacity && sum + own > capacity);
            heaviest = swings ? heaviest : Math.max(heaviest, own);
        }
        return BigInteger.valueOf(heaviest);
    }
}
