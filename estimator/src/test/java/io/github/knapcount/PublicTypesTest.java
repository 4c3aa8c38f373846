package io.github.knapcount;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Reduction;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublicTypesTest {
    @Test
    void printReadably() {
        Instance instance =
                Instance.builder().add(15, 1).add(2).add(3).capacity(4).build();
        try (Knapcount knapcount = Knapcount.builder().build()) {
            assertThat(instance).hasToString("weights [1.5, 2.0, 3.0], capacity 4");
            assertThat(Weights.of(new long[10])).hasToString("[0, 0, 0, 0, 0, 0, 0, 0, and 2 more]");
            assertThat(Reduction.of(instance)).hasToString("0 free items and weights [3, 4, 6], capacity 8");
            assertThat(knapcount.power(instance)).hasToString("Banzhaf values [0.25, 0.25, 0.75] (exact)");
            assertThat(PairedTest.of(List.of(BigDecimal.ONE, BigDecimal.TEN)))
                    .hasToString("sign-flip test of 2 pairs, two-sided");
            assertThat(knapcount).hasToString("Knapcount with epsilon 0.01, delta 0.01, algorithm auto");
            assertThat(knapcount.plugins().get(0).toString())
                    .startsWith("algorithm auto")
                    .endsWith("(built-in, ready)");
        }
    }
}
