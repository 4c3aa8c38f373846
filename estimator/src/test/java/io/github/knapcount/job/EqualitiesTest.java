package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EqualitiesTest {
    private final Knapcount knapcount = Knapcount.builder().threads(1).build();
    private final Random random = new Random(Seeds.of(1));

    @AfterEach
    void close() {
        knapcount.close();
    }

    @Test
    void agreesWithAListOfAllSums() {
        for (int trial = 0; trial < 1500; trial++) {
            BigDecimal base = new BigDecimal(new String[] {"0", "0", "7", "1e25"}[random.nextInt(4)]);
            BigDecimal step = new BigDecimal(new String[] {"1", "6", "0.05"}[random.nextInt(3)]);
            int spread = 1 + random.nextInt(12);
            Instance.Builder items = Instance.builder();
            Map<BigDecimal, Long> sums = new TreeMap<>(Map.of(BigDecimal.ZERO, 1L));
            BigDecimal target = new BigDecimal(new String[] {"0", "0", "1", "-6", "0.001"}[random.nextInt(5)]);
            for (int left = random.nextInt(trial % 20 == 0 ? 32 : 10); left > 0; left--) {
                BigDecimal size = base.add(step.multiply(BigDecimal.valueOf(random.nextInt(spread))));
                BigDecimal weight = random.nextInt(4) == 0 ? size.negate() : size;
                items.add(weight);
                new TreeMap<>(sums).forEach((sum, ways) -> sums.merge(sum.add(weight), ways, Long::sum));
                target = random.nextBoolean() ? target.add(weight) : target;
            }
            assertThat(count(items.capacity(target).build()))
                    .as("trial %d", trial)
                    .isEqualTo(BigInteger.valueOf(sums.getOrDefault(target, 0L)));
        }
    }

    @Test
    void countsThePartitionsOfAHundredIntoDistinctParts() {
        assertThat(count(instance(100, i -> BigInteger.valueOf(i + 1)).withCapacity(BigDecimal.valueOf(100))))
                .isEqualTo(444_793);
    }

    @Test
    void aDivisorDecidesWhatNoTableCould() {
        Instance even = instance(500, i -> new BigInteger(80, random).shiftLeft(1));
        assertThat(count(withTarget(even, half(even).setBit(0)))).isZero();
    }

    @Test
    void everyNumberHasOneBinaryForm() {
        Instance powers = instance(500, BigInteger.ONE::shiftLeft);
        assertThat(count(withTarget(powers, new BigInteger(500, random)))).isOne();
    }

    @Test
    void onlyAllItemsReachTheTotal() {
        Instance items = instance(500, i -> new BigInteger(80, random));
        assertThat(count(items.withCapacity(items.totalWeight()))).isOne();
    }

    @Test
    void aHardEqualityIsRefusedWithoutBounds() {
        Instance items = instance(500, i -> new BigInteger(80, random));
        assertThatThrownBy(() -> count(withTarget(items, half(items))))
                .hasMessageContaining("equality")
                .isInstanceOfSatisfying(
                        ResourceLimitException.class,
                        limit -> assertThat(limit.bounds()).isEmpty());
    }

    private BigInteger count(Instance instance) {
        return knapcount.countEqual(instance).count().exact().orElseThrow();
    }

    private static BigInteger half(Instance items) {
        return items.integerWeights().total().shiftRight(1);
    }

    private static Instance withTarget(Instance items, BigInteger target) {
        return items.withCapacity(new BigDecimal(target));
    }

    private static Instance instance(int size, IntFunction<BigInteger> weight) {
        Instance.Builder items = Instance.builder();
        for (int i = 0; i < size; i++) {
            items.add(weight.apply(i));
        }
        return items.capacity(0).build();
    }
}
