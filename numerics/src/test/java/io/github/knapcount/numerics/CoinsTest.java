package io.github.knapcount.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.testkit.seed.Seeds;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoinsTest {
    /**
     * Without rejection, the largest bound would give one residue half of the draws. The margin is six standard
     * deviations: a false alarm has probability under 1e-7.
     */
    @ParameterizedTest
    @ValueSource(longs = {3, 3_000_000_021L, 3L << 60, 3L << 61})
    void boundedNumbersAreUniformInTheirResiduesAndThirds(long bound) {
        Coins coins = new Coins(Seeds.of(1));
        int[] cells = new int[6];
        LongStream.generate(() -> coins.nextLong(bound)).limit(90_000).forEach(value -> {
            assertThat(value).isBetween(0L, bound - 1);
            cells[(int) (value % 3)]++;
            cells[3 + (int) (value / (bound / 3))]++;
        });

        for (int count : cells) {
            assertThat(count).isCloseTo(30_000, within(850));
        }
    }
}
