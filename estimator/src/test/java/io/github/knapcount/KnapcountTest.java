package io.github.knapcount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class KnapcountTest {
    private static final Instance ALL_FIT = Instance.of(new long[] {3, 0, -5}, 3);

    @Test
    void reportsTheCountWithItsSettings() {
        try (Knapcount knapcount =
                Knapcount.builder().epsilon(0.2).delta(0.3).seed(Seeds.of(7)).build()) {
            CountResult result = knapcount.count(ALL_FIT);
            assertThat(result.count()).hasToString("8");
            assertThat(result.items()).isEqualTo(3);
            assertThat(result.seed()).isEqualTo(Seeds.of(7));
            assertThat(result.accuracy()).isEqualTo(new Accuracy(0.2, 0.3));
            assertThat(knapcount.count(Instance.of(new long[] {3}, -1)).count()).hasToString("0");
        }
    }

    @Test
    void drawsANewSeedForEachCall() {
        try (Knapcount knapcount = Knapcount.builder().build()) {
            assertThat(knapcount.count(ALL_FIT).seed())
                    .isBetween(0L, 1L << 53)
                    .isNotEqualTo(knapcount.count(ALL_FIT).seed());
        }
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(Knapcount.builder().algorithm("guess")::build)
                .withMessageContainingAll("algorithm 'guess'", "auto");
        assertThatIllegalArgumentException()
                .isThrownBy(Knapcount.builder().convolution("guess")::build)
                .withMessageContainingAll("convolution 'guess'", "direct");
        assertThatIllegalArgumentException()
                .isThrownBy(Knapcount.builder().leaf("guess")::build)
                .withMessageContaining("leaf 'guess'");
        assertThatIllegalArgumentException()
                .isThrownBy(Knapcount.builder().option("auto.guess", "1")::build)
                .withMessageContaining("option 'auto.guess'");
    }

    @Test
    void refusesSettingsOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Knapcount.builder().epsilon(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Knapcount.builder().delta(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Knapcount.builder().threads(0));
    }

    @Test
    void anInterruptedCallLeavesTheFlagSetAndTheObjectUsable() {
        try (Knapcount knapcount = Knapcount.builder().build()) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(() -> knapcount.count(ALL_FIT)).isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(knapcount.count(ALL_FIT).count()).hasToString("8");
        }
    }
}
