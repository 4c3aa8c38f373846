package io.github.knapcount.benchmarks;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.TestContext;
import java.util.concurrent.TimeUnit;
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

/** One merge of two tables. Compare backends with {@code -p backend=tilted-fft,exact-fft -p shape=LOW,MIDDLE}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx6g"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ConvolutionBenchmark {
    @Param("tilted-fft")
    public String backend = "";

    @Param
    public TableShape shape = TableShape.LOW;

    @Param("1e-9")
    public double tolerance;

    private final TestContext context =
            new TestContext().withMemoryBudget(Runtime.getRuntime().maxMemory());
    private Convolution convolution;
    private CountTable f;
    private CountTable g;

    @Setup
    public void prepare() {
        convolution = context.component(Convolution.class, backend);
        f = shape.table(1);
        g = shape.table(2);
    }

    /** A parent's table is about √2 times as long as a child's. */
    @Benchmark
    public CountTable merge() {
        return convolution.convolve(f, g, f.length() * 7 / 5, tolerance, context);
    }
}
