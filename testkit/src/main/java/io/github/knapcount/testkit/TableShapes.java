package io.github.knapcount.testkit;

import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Count tables of many shapes, for testing a convolution. */
final class TableShapes {
    private TableShapes() {}

    /** Returns smooth, convex, stepped, rough and empty tables by name. More shapes may be added. */
    static Map<String, CountTable> all(int length, long seed) {
        SplittableRandom random = new SplittableRandom(Seeds.of(seed));
        Map<String, CountTable> shapes = new LinkedHashMap<>();
        shapes.put("subsets", subsets(length, 60, random));
        shapes.put("concave", ofLogs(length, i -> 3000 * Math.sqrt((double) i / length)));
        shapes.put("saturating", ofLogs(length, i -> 200 * Math.sin(Math.min(Math.PI / 2, 2.0 * i / length))));
        shapes.put("convex", ofLogs(length, i -> 900.0 * i * i / length / length));
        shapes.put("steep", ofLogs(length, i -> 11.3 * i));
        shapes.put("linear", ofLogs(length, i -> Math.log(i + 1) / Math.log(2) - 1));
        shapes.put("stairs", ofLogs(length, i -> 15 * Math.floor(i / 97.0) + 1e-6 * i));
        shapes.put("high stairs", ofLogs(length, i -> 45 * Math.floor(i / 61.0)));
        shapes.put("jumps", ofLogs(length, i -> 5000 * Math.floor(3.0 * i / length) + 9 * Math.sqrt(3 * i % length)));
        shapes.put("late start", ofLogs(length, i -> i < length / 3 ? Double.NEGATIVE_INFINITY : Math.sqrt(i)));
        shapes.put("constant", ofLogs(length, i -> -1));
        shapes.put("zero", ofLogs(length, i -> Double.NEGATIVE_INFINITY));
        double[] log = {0};
        shapes.put(
                "rough",
                ofLogs(
                        length,
                        i -> log[0] += random.nextInt(50) == 0 ? random.nextDouble(40) : random.nextDouble(1e-9)));
        return shapes;
    }

    /** Returns the table whose cells have these binary logarithms. Negative infinity gives zero. */
    static CountTable ofLogs(int length, IntToDoubleFunction logs) {
        CountTable.Builder table = CountTable.builder(length);
        for (int i = 0; i < length; i++) {
            double log = logs.applyAsDouble(i);
            if (log > Double.NEGATIVE_INFINITY) {
                table.setPacked(i, CountTable.pack(Math.pow(2, log - Math.floor(log)), (int) Math.floor(log)));
            }
        }
        return table.build();
    }

    /** Returns a table whose steps fall back, between long runs of zeros. */
    static CountTable erratic(int bits, Random random) {
        int length = 1 + random.nextInt(60);
        int sparseness = 1 + random.nextInt(10);
        return CountTable.ofCounts(IntStream.range(0, length)
                .mapToObj(i -> random.nextInt(sparseness) > 0
                        ? BigInteger.ZERO
                        : new BigInteger(1 + bits * i / length + random.nextInt(50), random))
                .toArray(BigInteger[]::new));
    }

    private static CountTable subsets(int length, int items, SplittableRandom random) {
        double[] sums = new double[length];
        Arrays.fill(sums, 1);
        for (int item = 0; item < items; item++) {
            int weight = 1 + length / items + random.nextInt(1 + 2 * length / items);
            for (int i = length - 1; i >= weight; i--) {
                sums[i] += sums[i - weight];
            }
        }
        return ofLogs(length, i -> Math.log(sums[i]) / Math.log(2));
    }
}
