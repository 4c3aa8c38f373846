package io.github.knapcount.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class UnusedChoicesTest {
    private static final Instance INSTANCE =
            Instance.of(LongStream.rangeClosed(1, 40).toArray(), 300);

    @Test
    void namesEachUnusedChoiceWithItsRemedy() {
        Knapcount.Builder builder = Knapcount.builder()
                .convolution("maxplus")
                .option("feng-jin.scale", "paper")
                .option("fft.cutoff", "4");
        List<String> warnings = warnings(builder, UnusedChoicesTest::count);
        assertThat(warnings).hasSize(3);
        assertThat(warnings.get(0))
                .startsWith("--convolution maxplus was not")
                .endsWith("--algorithm feng-jin or --algorithm grid");
        assertThat(warnings.get(1)).contains("feng-jin.scale").endsWith("--algorithm feng-jin");
        assertThat(warnings.get(2)).contains("fft.cutoff").endsWith("--algorithm feng-jin --leaf fft");
        try (Knapcount knapcount = builder.progress(Progress.NONE).build()) {
            assertThat(knapcount.count(INSTANCE).details()).containsEntry("unused", warnings);
        }
    }

    @Test
    void saysNothingOfWhatWasUsed() {
        Knapcount.Builder builder = fengJin().convolution("direct").leaf("dp").option("feng-jin.cap", "off");
        assertThat(warnings(builder, UnusedChoicesTest::count)).isEmpty();
        assertThat(warnings(builder, knapcount -> knapcount.sample(INSTANCE, 1, items -> {})))
                .isEmpty();
        assertThat(warnings(Knapcount.builder().algorithm("auto"), UnusedChoicesTest::count))
                .isEmpty();
    }

    @Test
    void anOptionOfAnotherBackendNeedsOnlyThatBackend() {
        assertThat(warnings(fengJin().option("maxplus.cutoff", "0"), UnusedChoicesTest::count))
                .singleElement()
                .asString()
                .endsWith("run with --convolution maxplus");
    }

    @Test
    void anAlgorithmMayHaveNoPartInAQuestion() {
        assertThat(warnings(fengJin(), knapcount -> knapcount.power(INSTANCE)).toString())
                .contains("feng-jin does not answer this question");
        assertThat(warnings(fengJin(), knapcount -> knapcount.countEqual(INSTANCE))
                        .toString())
                .contains("feng-jin does not answer this question");
        assertThat(warnings(fengJin(), knapcount -> knapcount.countEqual(INSTANCE, BigDecimal.TEN))
                        .toString())
                .contains("feng-jin does not answer this question; those that do are exact]");
        assertThat(warnings(fengJin(), knapcount -> knapcount.count(Instance.of(new long[] {1, 2}, 3)))
                        .toString())
                .contains("no algorithm ran");
    }

    private static void count(Knapcount knapcount) {
        knapcount.count(INSTANCE);
    }

    private static Knapcount.Builder fengJin() {
        return Knapcount.builder().algorithm("feng-jin").epsilon(0.3).seed(1);
    }

    private static List<String> warnings(Knapcount.Builder builder, Consumer<Knapcount> call) {
        List<String> warnings = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void update(String phase, double fraction) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        try (Knapcount knapcount = builder.progress(listener).build()) {
            call.accept(knapcount);
        }
        return warnings;
    }
}
