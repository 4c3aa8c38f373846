package io.github.knapcount.benchmarks;

import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.convolution.fft.kernel.RealFft;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** One product of two real vectors, with a transform of {@code size} points, on one thread with all buffers reused. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FftBenchmark {
    @Param({"1024", "2048", "4096", "8192", "16384", "32768", "65536"})
    public int size;

    private final RealFft vector = new RealFft(Kernels.fastest());
    private final RealFft scalar = new RealFft(Kernels.scalar());
    private DoubleFFT_1D plan;
    private double[] first;
    private double[] second;
    private double[] a;
    private double[] b;

    /** The inputs fill half the transform, so nothing wraps around and all methods give the same product. */
    @Setup
    public void prepare() {
        ConcurrencyUtils.setNumberOfThreads(1);
        plan = new DoubleFFT_1D(size);
        SplittableRandom random = new SplittableRandom(1);
        first = Arrays.copyOf(random.doubles(size / 2).toArray(), size);
        second = Arrays.copyOf(random.doubles(size / 2).toArray(), size);
        a = new double[size];
        b = new double[size];
        double[] expected = jtransforms().clone();
        double[] actual = vector();
        for (int i = 0; i < size; i++) {
            if (!(Math.abs(actual[i] - expected[i]) < 1e-8)) {
                throw new IllegalStateException("the products differ at " + i);
            }
        }
    }

    @Benchmark
    public double[] vector() {
        load();
        vector.multiply(a, b, size, () -> {});
        return b;
    }

    @Benchmark
    public double[] scalar() {
        load();
        scalar.multiply(a, b, size, () -> {});
        return b;
    }

    @Benchmark
    public double[] jtransforms() {
        load();
        plan.realForward(a);
        plan.realForward(b);
        b[0] *= a[0];
        b[1] *= a[1];
        for (int i = 2; i < size; i += 2) {
            double real = a[i] * b[i] - a[i + 1] * b[i + 1];
            b[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i];
            b[i] = real;
        }
        plan.realInverse(b, true);
        return b;
    }

    private void load() {
        System.arraycopy(first, 0, a, 0, size);
        System.arraycopy(second, 0, b, 0, size);
    }
}
