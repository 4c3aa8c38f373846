package io.github.knapcount.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SignFlipTest {
    private static PValue test(PairedTest test) {
        try (Knapcount knapcount = Knapcount.builder().build()) {
            return knapcount.pValue(test);
        }
    }

    private static List<BigDecimal> decimals(String values) {
        return Arrays.stream(values.split(" ")).map(BigDecimal::new).toList();
    }

    /** Fisher, The Design of Experiments, counts 863 of 32,768 for Darwin's maize, in eighths of an inch. */
    @Test
    void darwinsMaizeIsAsFisherCounted() {
        PairedTest maize = PairedTest.of(decimals("49 -67 8 16 6 23 28 41 14 29 56 24 75 60 -48"));
        PValue greater = test(maize.withAlternative(Alternative.GREATER));

        assertThat(greater.tail().count()).hasToString("863");
        assertThat(greater).hasToString("0.02633666992");
        assertThat(test(maize)).hasToString("0.05267333984");
    }

    @Test
    void decimalsAreSubtractedExactlySoTiesSurvive() {
        // In doubles 0.3 - 0.1 and 0.5 - 0.7 differ in size. As a tie, three of the four sums are at least the observed
        // 0.
        PairedTest tie =
                PairedTest.of(decimals("0.3 0.5"), decimals("0.1 0.70")).withAlternative(Alternative.GREATER);

        assertThat(test(tie)).hasToString("0.7500000000");
        assertThat(test(tie.withRanks())).hasToString("0.7500000000");
    }

    @Test
    void aTinyPValueIsPrintedAsSuch() {
        List<BigDecimal> rising =
                LongStream.rangeClosed(1, 2000).mapToObj(BigDecimal::valueOf).toList();

        assertThat(test(PairedTest.of(rising).withAlternative(Alternative.GREATER)))
                .hasToString("8.709809816e-603");
        assertThat(test(PairedTest.of(decimals("0 0")).withRanks())).hasToString("1.000000000");
    }

    @Test
    void aLargeSampleGetsACertifiedInterval() {
        List<BigDecimal> values = new ArrayList<>(List.of(new BigDecimal("0.5")));
        new SplittableRandom(Seeds.of(1))
                .longs(2000, 1, 1L << 40)
                .forEach(value -> values.addAll(List.of(BigDecimal.valueOf(value), BigDecimal.valueOf(-value))));

        // The observed sum is the least positive one, and no sum is zero, so exactly half are at least as large.
        PValue p = test(PairedTest.of(values).withAlternative(Alternative.GREATER));

        assertThat(p.guarantee()).isEqualTo(Guarantee.CERTIFIED);
        assertThat(0.5).isBetween(p.lower().doubleValue(), p.upper().doubleValue());
        assertThat(test(PairedTest.of(values)).upper()).isEqualTo(Magnitude.ONE);
    }

    @Test
    void everyFormEqualsEnumeratingTheSigns() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (int round = 0; round < 300; round++) {
            int[] values = random.ints(random.nextInt(1, 10), -5, 6).toArray();
            Alternative alternative = List.of(Alternative.values()).get(round % 3);
            PairedTest plain = PairedTest.of(Arrays.stream(values)
                            .mapToObj(value -> BigDecimal.valueOf(value, 1))
                            .toList())
                    .withAlternative(alternative);
            double[] ranks = Arrays.stream(values)
                    .filter(value -> value != 0)
                    .mapToDouble(value -> midRank(value, values))
                    .toArray();

            assertThat(test(plain).estimate().doubleValue())
                    .isEqualTo(enumerate(Arrays.stream(values).asDoubleStream().toArray(), alternative));
            assertThat(test(plain.withRanks()).estimate().doubleValue()).isEqualTo(enumerate(ranks, alternative));
        }
    }

    private static double midRank(int value, int[] values) {
        long smaller = Arrays.stream(values)
                .filter(other -> other != 0 && Math.abs(other) < Math.abs(value))
                .count();
        long tied = Arrays.stream(values)
                .filter(other -> Math.abs(other) == Math.abs(value))
                .count();
        return Math.signum(value) * ((double) smaller + (double) (tied + 1) / 2);
    }

    private static double enumerate(double[] values, Alternative alternative) {
        double observed = Arrays.stream(values).sum();
        int extreme = 0;
        for (int signs = 0; signs < 1 << values.length; signs++) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += (signs >> i & 1) == 0 ? values[i] : -values[i];
            }
            boolean counts = switch (alternative) {
                case GREATER -> sum >= observed;
                case LESS -> sum <= observed;
                case TWO_SIDED -> Math.abs(sum) >= Math.abs(observed);
            };
            extreme += counts ? 1 : 0;
        }
        return (double) extreme / (1 << values.length);
    }
}
