package io.github.knapcount.benchmarks;

import io.github.knapcount.api.Magnitude;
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

/** One merge by maxplus, with its cut-off off, and by exact-fft, as the counts grow longer. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx8g", "-XX:+UseParallelGC"})
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class MaxPlusBackendBenchmark {
    private static final int CELLS = 4096;

    @Param({"maxplus", "exact-fft"})
    public String backend = "";

    @Param({"256", "1024", "4096", "16384", "65536"})
    public int bits;

    private final TestContext context = new TestContext()
            .withOption("maxplus.cutoff", "0")
            .withMemoryBudget(Runtime.getRuntime().maxMemory());
    private Convolution convolution;
    private CountTable table;

    /** The subsets of {@code bits} similar items, up to half their total weight, follow the binary entropy. */
    @Setup
    public void prepare() {
        convolution = context.component(Convolution.class, backend);
        CountTable.Builder cells = CountTable.builder(CELLS);
        for (int i = 0; i < CELLS; i++) {
            double share = (i + 1) / (2.0 * CELLS);
            cells.set(i, Magnitude.exp(-bits * (share * Math.log(share) + (1 - share) * Math.log1p(-share))));
        }
        table = cells.build();
    }

    @Benchmark
    public CountTable merge() {
        return convolution.convolve(table, table, CELLS * 7 / 5, 1e-6, context);
    }
}
