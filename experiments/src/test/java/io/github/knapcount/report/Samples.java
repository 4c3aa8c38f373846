package io.github.knapcount.report;

import io.github.knapcount.experiment.FileReading;
import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.experiment.ResultRow.Status;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.experiment.Timing;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Made-up results. */
final class Samples {
    static final String MARKUP = "</script><img src=x onerror=console.log(1)><!-- {a|b} \"&amp;";

    static final Timing WARM = new Timing(BigDecimal.ONE, 3);

    private Samples() {}

    static ResultRow ok(String instance, int items, String variant, double epsilon, long seed, double seconds) {
        return ok(instance, items, variant, epsilon, seed, seconds, Map.of("merge", seconds / 2), null);
    }

    static ResultRow ok(
            String instance,
            int items,
            String variant,
            double epsilon,
            long seed,
            double seconds,
            Map<String, Double> phases,
            Double error) {
        return new ResultRow(
                1,
                Status.OK,
                "",
                instance,
                items,
                variant,
                "a",
                epsilon,
                seed,
                seconds + 100,
                seconds,
                phases,
                (long) (6e7 + 4e7 * Math.sqrt(seconds)),
                1L,
                1L,
                "probabilistic",
                1.0,
                0.9,
                1.1,
                error);
    }

    /** A failed run that tells a time all the same, which nothing may use. */
    static ResultRow failed(
            Status status, String message, String instance, int items, String variant, double epsilon, long seed) {
        return new ResultRow(
                1, status, message, instance, items, variant, "a", epsilon, seed, 60, 60.0, Map.of(), 1L, null, null,
                "", null, null, null, null);
    }

    static Results results(List<ResultRow> rows) {
        return new Results("test", "base", rows, List.of(), WARM, List.of());
    }

    /** Twelve variants that reach different sizes, with markup wherever users' text goes. */
    static Results crowded() {
        List<String> variants = List.of(
                "base",
                "dyer",
                "gkmsvv",
                "gmw",
                "no weight classes",
                "no bin cap",
                "one-level rounding",
                "Dyer's scale",
                "whole samples",
                "max-plus",
                "spectral",
                MARKUP);
        Random random = new Random(Seeds.of(1));
        List<ResultRow> rows = new ArrayList<>();
        for (String instance : List.of("uniform", MARKUP)) {
            for (int items : new int[] {1000, 3000, 10_000, 30_000}) {
                for (int v = 0; v < variants.size(); v++) {
                    for (double epsilon : items == 1000 ? List.of(0.05, 0.1, 0.2) : List.of(0.05)) {
                        for (int seed = 1; seed <= 3 && (v != 2 || items <= 3000); seed++) {
                            double exponent = v >= 1 && v <= 3 ? 2.5 : 1.5 - 0.02 * v;
                            double seconds = (1 + v * 0.4)
                                    * Math.pow(items / 1000.0, exponent)
                                    * (0.7 + 0.6 * random.nextDouble())
                                    / (3000 * epsilon * epsilon);
                            Map<String, Double> phases = new TreeMap<>(
                                    Map.of("merge", seconds * random.nextDouble() / 2, MARKUP, seconds / 3));
                            rows.add(
                                    seconds > 60
                                            ? failed(
                                                    Status.TIMEOUT,
                                                    MARKUP,
                                                    instance,
                                                    items,
                                                    variants.get(v),
                                                    epsilon,
                                                    seed)
                                            : ok(
                                                    instance,
                                                    items,
                                                    variants.get(v),
                                                    epsilon,
                                                    seed,
                                                    seconds,
                                                    phases,
                                                    v == 10 ? 0 : epsilon * random.nextGaussian() / 4));
                        }
                    }
                }
            }
        }
        return new Results(
                MARKUP,
                "base",
                rows,
                List.of(MARKUP),
                WARM,
                List.of(new FileReading(MARKUP, "table", 3, List.of(MARKUP))));
    }
}
