package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.convolution.residue.ChineseRemainders;
import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums {@code u[i]·v[k-i]} over the {@code i} with {@code a[i] + b[k-i] ≡ target[k]} modulo {@code p}, for every
 * {@code k}. These are coefficients of {@code Σ u[i] x^i y^a[i]} times its twin, modulo {@code y^p - 1}. Setting
 * {@code y} to each {@code p}-th root of unity of a prime field in turn gives {@code p} products in {@code x} alone, so
 * the time is {@code Õ(np)} and the memory {@code O(n + p)}.
 */
final class CongruentPairs {
    private final int[] a;
    private final int[] b;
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
    }

    /** Counts the pairs for each row of targets. A count for a target above the largest sum is meaningless. */
    int[][] count(int[]... targets) {
        return sums(Field.above(Math.max(2, terms), order), ones(a.length), ones(b.length), targets);
    }

    /** Returns the weighted sums, joined from several fields by the Chinese remainder theorem. */
    BigInteger[] weigh(BigInteger[] u, BigInteger[] v, int[] target) {
        BigInteger bound = largest(u).multiply(largest(v)).multiply(BigInteger.valueOf(terms));
        ChineseRemainders sums = new ChineseRemainders(target.length);
        for (Field field : Field.covering(bound, order, ModularProduct.fastPrimeLimit(terms))) {
            int[] residues = sums(field, field.residues(u), field.residues(v), target)[0];
            sums.join(field.prime(), k -> residues[k], context);
        }
        return sums.values();
    }

    /** The mean of {@code ω^(t·(a[i] + b[j] - target))} over {@code t} is 1 for a congruent pair and else 0. */
    private int[][] sums(Field field, int[] u, int[] v, int[]... targets) {
        int[] powers = field.rootPowers();
        int tasks = Math.min(order, context.threads());
        long[][][] shares = new long[tasks][][];
        context.forEach(tasks, task -> shares[task] = share(field.prime(), powers, u, v, targets, task, tasks));
        long inverse = field.inverse(BigInteger.valueOf(order));
        int[][] sums = new int[targets.length][targets[0].length];
        for (int row = 0; row < sums.length; row++) {
            for (int k = 0; k < sums[row].length; k++) {
                long sum = 0;
                for (long[][] share : shares) {
                    sum += share[row][k];
                }
                sums[row][k] = (int) (sum % field.prime() * inverse % field.prime());
            }
        }
        return sums;
    }

    private long[][] share(int prime, int[] powers, int[] u, int[] v, int[][] targets, int first, int stride) {
        ModularProduct modular = new ModularProduct(prime, context);
        Phases aPhases = new Phases(a, first, stride, order);
        Phases bPhases = new Phases(b, first, stride, order);
        Phases[] targetPhases = new Phases[targets.length];
        Arrays.setAll(targetPhases, row -> new Phases(targets[row], -first, -stride, order));
        long[][] sums = new long[targets.length][targets[0].length];
        long[] left = new long[a.length];
        long[] right = new long[b.length];
        for (int t = first; t < order; t += stride) {
            context.checkpoint();
            evaluate(u, aPhases.next(), powers, modular, left);
            evaluate(v, bPhases.next(), powers, modular, right);
            long[] product = modular.multiply(left, right);
            for (int row = 0; row < targets.length; row++) {
                accumulate(product, targetPhases[row].next(), powers, modular, sums[row]);
            }
        }
        return sums;
    }

    private static void evaluate(int[] weights, int[] phases, int[] powers, ModularProduct modular, long[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = modular.reduce((long) weights[i] * powers[phases[i]]);
        }
    }

    private static void accumulate(long[] product, int[] phases, int[] powers, ModularProduct modular, long[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] = modular.reduce(sums[k] + product[k] * powers[phases[k]]);
        }
    }

    private static BigInteger largest(BigInteger[] values) {
        return Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static int[] ones(int length) {
        int[] ones = new int[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Exponents times {@code t} modulo the order, for {@code t = first, first + stride, ...}, without dividing. */
    private static final class Phases {
        private final int[] phases;
        private final int[] steps;
        private final int order;

        Phases(int[] exponents, long first, long stride, int order) {
            this.order = order;
            phases = Arrays.stream(exponents)
                    .map(e -> Math.floorMod((first - stride) * e, order))
                    .toArray();
            steps = Arrays.stream(exponents)
                    .map(e -> Math.floorMod(stride * e, order))
                    .toArray();
        }

        int[] next() {
            for (int i = 0; i < phases.length; i++) {
                int phase = phases[i] + steps[i] - order;
                phases[i] = phase + ((phase >> 31) & order);
            }
            return phases;
        }
    }
}
