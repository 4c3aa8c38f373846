package io.github.knapcount.testkit;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The JUnit 5 tests that every {@link Convolution} must pass. Extend this class and write {@link #convolution()}.
 *
 * <p>The inputs are seeded. No test is statistical, so a correct backend never fails.
 *
 * @since 0.1.0
 */
public abstract class ConvolutionContract extends PluginContract {
    private static final double[] TOLERANCES = {Convolution.MIN_TOLERANCE, 1e-9, 0x1p-20, 1e-4, 0x1p-4, 0.1};

    /** A product of more cells is checked at its first cells, and then at least at one in every 200. */
    private static final int MOST_CHECKED_IN_FULL = 4000;

    /** Creates the suite. */
    protected ConvolutionContract() {}

    /** Returns the backend to test. */
    protected abstract Convolution convolution();

    @Override
    final Plugin plugin() {
        return convolution();
    }

    /**
     * Checks every pair of a dozen smooth, convex, stepped, rough and empty tables. The suite goes up to 70 cells; call
     * this from a test of your own if your backend changes its method above that.
     *
     * @throws AssertionError if the backend breaks its contract
     */
    protected final void checkEveryPairOfShapes(int cells, double... tolerances) {
        checkPairs(cells, random -> tolerances);
    }

    /**
     * Checks one pair of tables of each shape, which is fast enough for longer tables. The suite uses 400 cells.
     *
     * @throws AssertionError if the backend breaks its contract
     */
    protected final void checkEachShape(int cells, double... tolerances) {
        Random random = new Random(Seeds.of(cells));
        Map<String, CountTable> others = TableShapes.all(cells + cells / 4, 4);
        TableShapes.all(cells, 3).forEach((name, f) -> {
            CountTable g = Objects.requireNonNull(others.get(name));
            check(name + " * " + name, f, g, f.length() + g.length() * 7 / 10, random, tolerances);
        });
    }

    @Test
    void meetsTheToleranceOnTinyTables() {
        for (int cells : new int[] {1, 2, 9}) {
            checkEveryPairOfShapes(cells, Convolution.MIN_TOLERANCE, 1e-4, 0.1);
        }
    }

    @Test
    void meetsTheToleranceOnEveryPairOfShapes() {
        checkPairs(70, ConvolutionContract::someTolerance);
    }

    @Test
    void meetsTheToleranceOnLongerTables() {
        checkEachShape(400, Convolution.MIN_TOLERANCE);
    }

    @Test
    void meetsTheToleranceOnErraticSteps() {
        for (int bits : new int[] {3, 45, 400, 5000}) {
            Random random = new Random(Seeds.of(bits));
            for (int round = 0; round < 25; round++) {
                CountTable f = TableShapes.erratic(bits, random);
                CountTable g = TableShapes.erratic(bits, random);
                String name = "erratic steps of " + bits + " bits, round " + round;
                check(name, f, g, someLength(f, g, random), random, someTolerance(random));
            }
        }
    }

    @Test
    void givesTheSameTableOnAnyNumberOfThreads() {
        Convolution backend = convolution();
        TableShapes.all(90, 5).forEach((name, f) -> {
            String input = describe(backend, name + " * " + name, f, f, 150, 1e-6, 7);
            IntFunction<CountTable> onThreads = threads -> call(
                    input,
                    () -> backend.convolve(
                            f, f, 150, 1e-6, context().withSeed(Seeds.of(7)).withThreads(threads)));
            CountTable alone = onThreads.apply(1);
            // The two calls also share the backend, as the merges of a run do.
            for (CountTable other :
                    IntStream.of(2, 3).parallel().mapToObj(onThreads).toList()) {
                for (int k = 0; k < 150; k++) {
                    require(other.packed(k) == alone.packed(k), input, "cell %d changes with the threads", k);
                }
            }
        });
    }

    private void checkPairs(int cells, Function<Random, double[]> tolerances) {
        Random random = new Random(Seeds.of(cells));
        TableShapes.all(cells, 1)
                .forEach((fName, f) -> TableShapes.all(1 + random.nextInt(2 * cells), 2)
                        .forEach((gName, g) -> check(
                                fName + " * " + gName,
                                f,
                                g,
                                someLength(f, g, random),
                                random,
                                tolerances.apply(random))));
    }

    private void check(String name, CountTable f, CountTable g, int length, Random random, double[] tolerances) {
        if (tolerances.length == 0) {
            throw new IllegalArgumentException("give at least one tolerance");
        }
        int[] indices = IntStream.concat(
                        IntStream.iterate(
                                0,
                                k -> k < length - 1,
                                k -> k + 1 + (length <= MOST_CHECKED_IN_FULL ? 0 : Math.min(k / 32, 199))),
                        IntStream.of(length - 1))
                .toArray();
        Magnitude[] truth = TrueProduct.at(indices, f, g);
        Convolution backend = convolution();
        for (double tolerance : tolerances) {
            int seed = random.nextInt(1000);
            String input = describe(backend, name, f, g, length, tolerance, seed);
            CountTable product = call(
                    input,
                    () -> backend.convolve(f, g, length, tolerance, context().withSeed(Seeds.of(seed))));
            require(product.length() == length, input, "the table has %d cells", product.length());
            for (int i = 0; i < indices.length; i++) {
                requireCell(product, indices[i], truth[i], tolerance, input);
            }
        }
    }

    private static int someLength(CountTable f, CountTable g, Random random) {
        int full = f.length() + g.length() - 1;
        return random.nextBoolean() ? full : 1 + random.nextInt(full);
    }

    private static double[] someTolerance(Random random) {
        return new double[] {TOLERANCES[random.nextInt(TOLERANCES.length)]};
    }

    private static String describe(
            Convolution backend, String name, CountTable f, CountTable g, int length, double tolerance, int seed) {
        return backend.name() + " on " + name + " (f = " + describe(f) + ", g = " + describe(g) + ", length " + length
                + ", tolerance " + tolerance + ", seed " + seed + ")";
    }

    private static String describe(CountTable table) {
        return table.length() <= 4
                ? IntStream.range(0, table.length())
                        .mapToObj(table::prefix)
                        .toList()
                        .toString()
                : table.length() + " cells from " + table.prefix(0) + " to " + table.prefix(table.length() - 1);
    }
}
