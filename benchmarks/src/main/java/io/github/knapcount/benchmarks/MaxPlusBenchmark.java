package io.github.knapcount.benchmarks;

import io.github.knapcount.convolution.maxplus.MaxPlus;
import io.github.knapcount.convolution.maxplus.Witnesses;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The (max,+) convolution with its cut-off off, against the quadratic loop. Each iteration draws a new prime. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx8g", "-XX:+UseParallelGC"})
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class MaxPlusBenchmark {
    private static final int WARM_UP_LENGTH = 4096;
    private static final int CACHED_ENTRIES = 2048;

    @Param({"4096", "16384", "65536"})
    public int n;

    /** The bound M on the entries, or 0 for M = n. */
    @Param("0")
    public int bound;

    /** Sorted random entries lie near a line and have few false positives. Their squares have many. */
    @Param("false")
    public boolean convex;

    private final MaxPlus maxPlus = MaxPlus.create().withCutoff(0);
    private long seed;
    private int[] a = {};
    private int[] b = {};
    private BigInteger[] weights = {};

    @Setup
    public void warmUp() {
        for (int round = 0; round < 3; round++) {
            draw(WARM_UP_LENGTH);
            maxima();
            quadratic();
        }
    }

    @Setup(Level.Iteration)
    public void prepare() {
        seed++;
        draw(n);
    }

    @Benchmark
    public int[] maxima() {
        return maxPlus.withSeed(seed).convolve(a, b);
    }

    /** The weights have 16 bits. */
    @Benchmark
    public Witnesses witnesses() {
        return maxPlus.withSeed(seed).witnesses(a, weights, b, weights);
    }

    /** Works on blocks that fit the cache. The inner loop has one index, without which it is not vectorized. */
    @Benchmark
    public int[] quadratic() {
        int[] maxima = new int[a.length + b.length - 1];
        int[] window = new int[CACHED_ENTRIES];
        for (int from = 0; from < b.length; from += CACHED_ENTRIES) {
            int[] block = Arrays.copyOfRange(b, from, Math.min(b.length, from + CACHED_ENTRIES));
            for (int i = 0; i < a.length; i++) {
                System.arraycopy(maxima, i + from, window, 0, block.length);
                raise(window, block, a[i]);
                System.arraycopy(window, 0, maxima, i + from, block.length);
            }
        }
        return maxima;
    }

    private static void raise(int[] window, int[] block, int addend) {
        for (int j = 0; j < block.length; j++) {
            int excess = block[j] + addend - window[j];
            window[j] += excess & ~(excess >> 31);
        }
    }

    private void draw(int length) {
        SplittableRandom random = new SplittableRandom(seed);
        a = monotone(length, random);
        b = monotone(length, random);
        weights = IntStream.range(0, length)
                .mapToObj(i -> BigInteger.valueOf(random.nextInt(1 << 16)))
                .toArray(BigInteger[]::new);
    }

    private int[] monotone(int length, SplittableRandom random) {
        int top = bound == 0 ? length : bound;
        return random.ints(length, 0, top + 1)
                .map(value -> convex ? (int) ((long) value * value / top) : value)
                .sorted()
                .toArray();
    }
}
