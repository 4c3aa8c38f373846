package io.github.knapcount.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Weights;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightGroupsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void agreesWithASortedMap(int shift) {
        BigInteger[] values = new SplittableRandom(Seeds.of(1))
                .longs(500, 1, 200)
                .mapToObj(value -> BigInteger.valueOf(value).shiftLeft(shift))
                .toArray(BigInteger[]::new);
        TreeMap<BigInteger, Integer> truth = new TreeMap<>();
        Arrays.stream(values).forEach(value -> truth.merge(value, 1, Integer::sum));
        Weights weights = Weights.of(values);

        WeightGroups groups = WeightGroups.of(weights);

        assertThat(IntStream.range(0, groups.size()).mapToObj(groups::copies))
                .containsExactlyElementsOf(truth.values());
        assertThat(groups.spread(List.copyOf(truth.keySet()), weights)).containsExactly(values);
        assertThat(WeightGroups.upTo(weights, weights.max(), truth.size() - 1)).isNull();
        assertThat(WeightGroups.upTo(weights, weights.min(), 1).size()).isOne();
    }
}
