package io.github.knapcount.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InstanceTest {
    @Test
    void keepsEveryDecimalExactly() {
        Random random = new Random(Seeds.of(4));
        for (int trial = 0; trial < 400; trial++) {
            int bits = random.nextInt(1, 80);
            int scales = random.nextInt(12);
            List<BigDecimal> values = new ArrayList<>();
            Instance.Builder builder = Instance.builder().capacity(0);
            for (int i = random.nextInt(70); i > 0; i--) {
                BigInteger digits = new BigInteger(random.nextInt(bits + 1), random);
                BigDecimal value = new BigDecimal(
                        random.nextBoolean() ? digits : digits.negate(), random.nextInt(-scales, scales + 1));
                values.add(value);
                builder.add(value);
            }
            Instance instance = builder.build();
            assertThat(instance.size()).isEqualTo(values.size());
            for (int i = 0; i < values.size(); i++) {
                assertThat(instance.weight(i)).isEqualByComparingTo(values.get(i));
            }
            assertThat(instance.totalWeight())
                    .isEqualByComparingTo(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        }
    }

    @Test
    void theCapacityIsRoundedDownToTheWeightsGrid() {
        Instance tenths = Instance.builder().add(1, 1).add(2).capacity(0).build();
        assertThat(tenths.integerWeights().getLong(1)).isEqualTo(20);
        assertThat(tenths.withCapacity(new BigDecimal("0.39")).integerCapacity())
                .isEqualTo(3);
        assertThat(tenths.withCapacity(new BigDecimal("-0.01")).integerCapacity())
                .isEqualTo(-1);
        assertThat(tenths.withCapacity(new BigDecimal("2e3")).integerCapacity()).isEqualTo(20_000);
    }

    @Test
    void aBuilderCanGoOnAfterBuilding() {
        Instance.Builder builder = Instance.builder().add(7).capacity(1);
        Instance first = builder.build();
        assertThat(builder.add(5, 1).build().totalWeight()).isEqualByComparingTo("7.5");
        assertThat(first.totalWeight()).isEqualByComparingTo("7");
    }

    @Test
    void needsACapacity() {
        assertThatIllegalStateException()
                .isThrownBy(Instance.builder().add(1)::build)
                .withMessageContaining("capacity");
    }
}
