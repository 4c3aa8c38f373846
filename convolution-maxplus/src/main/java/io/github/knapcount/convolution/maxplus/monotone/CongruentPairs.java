package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.convolution.residue.ChineseRemainders;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sums {@code u[i]·v[k-i]} over the {@code i} with {@code a[i] + b[k-i] ≡ target[k]} modulo {@code p}, for every
 * {@code k}. These are coefficients of {@code Σ u[i] x^i y^a[i]} times its twin, modulo {@code y^p - 1}. Setting
 * {@code y} to each {@code p}-th root of unity of a prime field in turn gives {@code p} products in {@code x} alone, so
 * the time is {@code Õ(np)} and the memory {@code O(n + p)}.
 */
final class CongruentPairs {
    /** Below this prime, 2^17 products of two residues add up without overflow, and no order is that large. */
    private static final int UNREDUCED_LIMIT = 1 << 22;

    private final int[] a;
    private final int[] b;
    private final Stretches aStretches;
    private final Stretches bStretches;
    private final int order;
    private final int terms;
    private final Context context;

    /** Takes non-decreasing arrays without negative entries. */
    CongruentPairs(int[] a, int[] b, int p, Context context) {
        this.a = a;
        this.b = b;
        this.context = context;
        // Where p exceeds every sum, congruent means equal, and any modulus above the sums says the same.
        order = Math.min(p, a[a.length - 1] + b[b.length - 1] + 1);
        terms = Math.min(a.length, b.length);
        aStretches = new Stretches(a, order);
        bStretches = new Stretches(b, order);
    }

    /**
     * Counts, for each row of targets, the pairs whose {@code i} starts a run of equal entries. A count for a target
     * above the largest sum is meaningless.
     */
    int[][] countRunStarts(int[]... targets) {
        int[] u = new int[a.length];
        int runs = aStretches.phases.length;
        for (int s = 0; s < runs; s++) {
            u[aStretches.starts[s]] = 1;
        }
        return sums(Field.above(Math.max(2, Math.min(runs, terms)), order), u, ones(b.length), stretches(targets));
    }

    /**
     * Returns the weighted sums for each row of targets, joined from several fields by the Chinese remainder theorem. A
     * sum for a negative target is meaningless.
     */
    ChineseRemainders[] weigh(BigInteger[] u, BigInteger[] v, int[][] targets) {
        BigInteger bound = largest(u).multiply(total(v)).min(largest(v).multiply(total(u)));
        Stretches[] rows = stretches(targets);
        ChineseRemainders[] sums = new ChineseRemainders[rows.length];
        Arrays.setAll(sums, row -> new ChineseRemainders(targets[row].length));
        int narrow = ModularProduct.narrowPrimeLimit(a.length, b.length);
        for (Field field : Field.covering(bound, order, narrow, ModularProduct.fastPrimeLimit(terms))) {
            int[][] residues = sums(field, field.residues(u), field.residues(v), rows);
            context.forEach(rows.length, row -> sums[row].join(field.prime(), k -> residues[row][k], context));
        }
        return sums;
    }

    /** The mean of {@code ω^(t·(a[i] + b[j] - target))} over {@code t} is 1 for a congruent pair and else 0. */
    private int[][] sums(Field field, int[] u, int[] v, Stretches[] targets) {
        int[] powers = field.rootPowers();
        ModularProduct modular = new ModularProduct(field.prime(), context);
        int tasks = Math.min(order, context.threads());
        long[][][] shares = new long[tasks][][];
        context.forEach(
                tasks,
                task -> shares[task] =
                        share(modular, field.prime() < UNREDUCED_LIMIT, powers, u, v, targets, task, tasks));
        long inverse = field.inverse(BigInteger.valueOf(order));
        int[][] sums = new int[targets.length][targets[0].length()];
        for (int row = 0; row < sums.length; row++) {
            for (int k = 0; k < sums[row].length; k++) {
                long sum = 0;
                for (long[][] share : shares) {
                    sum += share[row][k];
                }
                sums[row][k] = (int) modular.reduce(modular.reduce(sum) * inverse);
            }
        }
        return sums;
    }

    private long[][] share(
            ModularProduct modular,
            boolean unreduced,
            int[] powers,
            int[] u,
            int[] v,
            Stretches[] targets,
            int first,
            int stride) {
        int outputs = targets[0].length();
        long[][] sums = new long[targets.length][outputs];
        long[] left = new long[a.length];
        long[] right = new long[b.length];
        for (int t = first; t < order; t += stride) {
            context.checkpoint();
            evaluate(u, aStretches, powers, t, modular, left);
            evaluate(v, bStretches, powers, t, modular, right);
            long[] product = modular.multiply(left, right, outputs);
            for (int row = 0; row < targets.length; row++) {
                accumulate(product, targets[row], powers, order - t, sums[row]);
                for (int k = 0; !unreduced && k < outputs; k++) {
                    sums[row][k] = modular.reduce(sums[row][k]);
                }
            }
        }
        return sums;
    }

    private static void evaluate(
            int[] weights, Stretches stretches, int[] powers, int t, ModularProduct modular, long[] values) {
        for (int s = 0; s < stretches.phases.length; s++) {
            long factor = powers[stretches.phase(s, t)];
            for (int i = stretches.starts[s], end = stretches.starts[s + 1]; i < end; i++) {
                values[i] = modular.reduce(weights[i] * factor);
            }
        }
    }

    private static void accumulate(long[] product, Stretches stretches, int[] powers, int t, long[] sums) {
        for (int s = 0; s < stretches.phases.length; s++) {
            long factor = powers[stretches.phase(s, t)];
            for (int k = stretches.starts[s], end = stretches.starts[s + 1]; k < end; k++) {
                sums[k] += product[k] * factor;
            }
        }
    }

    private Stretches[] stretches(int[][] rows) {
        return Arrays.stream(rows).map(row -> new Stretches(row, order)).toArray(Stretches[]::new);
    }

    private static BigInteger total(BigInteger[] values) {
        return Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger largest(BigInteger[] values) {
        return Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static int[] ones(int length) {
        int[] ones = new int[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The stretches on which an array is constant, each with its entry modulo the order. */
    private static final class Stretches {
        final int[] starts;
        final int[] phases;
        private final int order;
        private final long reciprocal;

        Stretches(int[] entries, int order) {
            this.order = order;
            reciprocal = Long.MAX_VALUE / order;
            starts = IntStream.rangeClosed(0, entries.length)
                    .filter(i -> i == 0 || i == entries.length || entries[i] != entries[i - 1])
                    .toArray();
            phases = new int[starts.length - 1];
            Arrays.setAll(phases, s -> Math.floorMod(entries[starts[s]], order));
        }

        /** Returns a stretch's entry times {@code t} modulo the order. The quotient is at most 1 too small. */
        int phase(int stretch, long t) {
            long value = phases[stretch] * t;
            int rest = (int) (value - Math.multiplyHigh(2 * value, reciprocal) * order) - order;
            return rest + ((rest >> 31) & order);
        }

        int length() {
            return starts[phases.length];
        }
    }
}
