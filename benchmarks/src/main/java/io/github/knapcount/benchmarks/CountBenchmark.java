package io.github.knapcount.benchmarks;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import java.util.Arrays;
import java.util.SplittableRandom;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A whole count of the uniform family at ε = 0.05, in a JVM that has compiled the code and touched its heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "--add-modules=jdk.incubator.vector",
            "-Xms6g",
            "-Xmx6g",
            "-XX:+UseParallelGC",
            "-XX:PerMethodTrapLimit=10000",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseTransparentHugePages"
        })
@Warmup(iterations = 3, time = 4)
@Measurement(iterations = 5, time = 4)
public class CountBenchmark {
    @Param({"feng-jin", "dyer"})
    public String algorithm = "";

    @Param("20000")
    public int items;

    @Param("2")
    public int threads;

    private Knapcount knapcount;
    private Instance instance;

    @Setup
    public void prepare() {
        long[] weights =
                new SplittableRandom(1).longs(items, 1, 1_000_000_000_001L).toArray();
        instance = Instance.of(weights, Arrays.stream(weights).sum() / 4);
        knapcount = Knapcount.builder()
                .algorithm(algorithm)
                .epsilon(0.05)
                .seed(1)
                .threads(threads)
                .build();
    }

    @TearDown
    public void close() {
        knapcount.close();
    }

    @Benchmark
    public CountResult count() {
        return knapcount.count(instance);
    }
}
