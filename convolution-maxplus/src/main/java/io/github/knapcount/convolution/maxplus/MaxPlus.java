package io.github.knapcount.convolution.maxplus;

import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.convolution.maxplus.monotone.Solver;
import io.github.knapcount.convolution.maxplus.monotone.WitnessCounts;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * The (max,+) convolution {@code c[k] = max(a[i] + b[k-i])} of two monotone arrays, and its weighted witness counts
 * (Theorem 6.1, {@code thm:weightedwitnesscnt} in Feng and Jin). Results are always exact. For {@code n} entries that
 * span a range of {@code M}, the expected time and memory are {@code Õ(n√M)}, with large constants.
 *
 * <pre>{@code
 * int[] a = {0, 1, 2};
 * int[] b = {0, 1, 5};
 * int[] c = MaxPlus.create().convolve(a, b);                     // 0, 1, 5, 6, 7
 *
 * BigInteger[] u = {BigInteger.ONE, BigInteger.TWO, BigInteger.TEN};
 * BigInteger[] w = MaxPlus.create().witnesses(a, u, b, u).counts(); // 1, 4, 10, 20, 100
 * }</pre>
 *
 * <p>The arrays must not be empty, must be both non-decreasing or both non-increasing, and must have entries strictly
 * between {@code -2^29} and {@code 2^29}. Their lengths may differ. Negate inputs and result for (min,+).
 *
 * <p>An instance is immutable and works on the calling thread. An interrupt ends a call with a
 * {@link java.util.concurrent.CancellationException}, and too small a heap with a
 * {@link io.github.knapcount.api.ResourceLimitException}.
 *
 * <p>Sources: Weiming Feng and Ce Jin, "Approximately Counting Knapsack Solutions in Subquadratic Time", SODA 2025,
 * arXiv:2410.22267; Chi, Duan, Xie and Zhang, "Faster Min-Plus Product for Monotone Instances", STOC 2022,
 * arXiv:2204.04500; Bringmann, Dürr and Polak, "Even Faster Knapsack via Rectangular Monotone Min-Plus Convolution and
 * Balancing", ESA 2024, doi:10.4230/LIPIcs.ESA.2024.33.
 *
 * @since 0.1.0
 */
public final class MaxPlus {
    private static final int ENTRY_LIMIT = 1 << 29;

    private final StandaloneContext context;
    private final int cutoff;

    private MaxPlus(StandaloneContext context, int cutoff) {
        this.context = context;
        this.cutoff = cutoff;
    }

    /**
     * Uses the built-in exact product.
     *
     * @throws IllegalStateException if {@code knapcount-convolution-fft} is not on the class path or module path
     */
    public static MaxPlus create() {
        for (ExactProduct product : ServiceLoader.load(ExactProduct.class, MaxPlus.class.getClassLoader())) {
            if (product.name().equals(ExactProduct.DEFAULT)) {
                return using(product);
            }
        }
        throw new IllegalStateException(
                "no exact product found; add knapcount-convolution-fft to the path, or call MaxPlus.using");
    }

    /** Uses the given exact product. */
    public static MaxPlus using(ExactProduct product) {
        return new MaxPlus(new StandaloneContext(Objects.requireNonNull(product, "product"), 0), Solver.DEFAULT_CUTOFF);
    }

    /** Returns a copy that draws its prime from this seed, which is 0 by default and changes only the time. */
    public MaxPlus withSeed(long seed) {
        return new MaxPlus(new StandaloneContext(context.product(), seed), cutoff);
    }

    /**
     * Returns a copy that uses the plain quadratic method if an array has at most this length. The default is 64, and 0
     * turns that method off.
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public MaxPlus withCutoff(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("the cutoff must not be negative, but is " + length);
        }
        return new MaxPlus(context, length);
    }

    /**
     * Returns the {@code a.length + b.length - 1} maxima.
     *
     * @throws IllegalArgumentException if an array is empty or has an entry out of range, or the two are not monotone
     *     in the same direction
     * @throws io.github.knapcount.api.ResourceLimitException if the heap is too small
     */
    public int[] convolve(int[] a, int[] b) {
        boolean falling = checkFalling(a, b);
        return restore(solve(a, b, falling).maxima(), a, b, falling);
    }

    /**
     * Returns the maxima and their weighted witness counts.
     *
     * @param u a non-negative weight for each entry of {@code a}
     * @param v a non-negative weight for each entry of {@code b}
     * @throws IllegalArgumentException if an array is empty or has an entry out of range, or the two are not monotone
     *     in the same direction, or if {@code u} or {@code v} has the wrong length or an entry that is null or negative
     * @throws io.github.knapcount.api.ResourceLimitException if the heap is too small
     */
    public Witnesses witnesses(int[] a, BigInteger[] u, int[] b, BigInteger[] v) {
        boolean falling = checkFalling(a, b);
        checkWeights("u", u, a.length);
        checkWeights("v", v, b.length);
        Solver solver = solve(a, b, falling);
        WitnessCounts found = falling ? solver.witnessCounts(reversed(u), reversed(v)) : solver.witnessCounts(u, v);
        BigInteger[] counts = new BigInteger[a.length + b.length - 1];
        Arrays.setAll(counts, k -> found.get(0, falling ? counts.length - 1 - k : k));
        return new Witnesses(restore(solver.maxima(), a, b, falling), counts);
    }

    private Solver solve(int[] a, int[] b, boolean falling) {
        return new Solver(
                moved(a, -lowest(a), falling),
                moved(b, -lowest(b), falling),
                a.length + b.length - 1,
                1,
                cutoff,
                context);
    }

    private static int[] restore(int[] maxima, int[] a, int[] b, boolean falling) {
        return moved(maxima, lowest(a) + lowest(b), falling);
    }

    private static int lowest(int[] monotone) {
        return Math.min(monotone[0], monotone[monotone.length - 1]);
    }

    private static int[] moved(int[] values, int addend, boolean reverse) {
        int[] moved = new int[values.length];
        Arrays.setAll(moved, i -> values[reverse ? values.length - 1 - i : i] + addend);
        return moved;
    }

    private static BigInteger[] reversed(BigInteger[] values) {
        BigInteger[] reversed = new BigInteger[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }

    private static boolean checkFalling(int[] a, int[] b) {
        int aDirection = checkDirection("a", a);
        int bDirection = checkDirection("b", b);
        if (aDirection * bDirection < 0) {
            throw new IllegalArgumentException("a and b must be monotone in the same direction, but "
                    + (aDirection > 0 ? "a rises and b falls" : "a falls and b rises"));
        }
        return aDirection + bDirection < 0;
    }

    private static int checkDirection(String name, int[] values) {
        if (Objects.requireNonNull(values, name).length == 0) {
            throw new IllegalArgumentException(name + " must not be empty");
        }
        int direction = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] <= -ENTRY_LIMIT || values[i] >= ENTRY_LIMIT) {
                throw new IllegalArgumentException(
                        name + "[" + i + "] must lie strictly between -2^29 and 2^29, but is " + values[i]);
            }
            int step = i == 0 ? 0 : Integer.signum(values[i] - values[i - 1]);
            if (step * direction < 0) {
                throw new IllegalArgumentException(name + " must be monotone, but turns at index " + i + ", from "
                        + values[i - 1] + " to " + values[i]);
            }
            direction = step == 0 ? direction : step;
        }
        return direction;
    }

    private static void checkWeights(String name, BigInteger[] weights, int length) {
        if (Objects.requireNonNull(weights, name).length != length) {
            throw new IllegalArgumentException(name + " must have " + length + " weights, but has " + weights.length);
        }
        for (int i = 0; i < length; i++) {
            if (weights[i] == null || weights[i].signum() < 0) {
                throw new IllegalArgumentException(
                        name + "[" + i + "] must be a non-negative integer, but is " + weights[i]);
            }
        }
    }
}
