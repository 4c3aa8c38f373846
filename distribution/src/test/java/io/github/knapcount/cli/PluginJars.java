package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiles a set of good and faulty plugins once, and packs any of them into jars. */
final class PluginJars {
    private static final String SOURCE = """
            package acme;

            import io.github.knapcount.api.*;
            import io.github.knapcount.convolution.*;
            import io.github.knapcount.spi.*;
            import java.math.BigInteger;
            import java.nio.file.*;
            import java.util.*;

            public class P {
                public static class Good implements Convolution {
                    public String name() { return getClass().getName().substring(7).toLowerCase(Locale.ROOT); }
                    public String version() { return "1.2"; }
                    public Map<String, String> options() { return Map.of("depth", "a number"); }
                    public void checkOption(String key, String value) { Integer.parseInt(value); }
                    public CountTable convolve(CountTable f, CountTable g, int n, double tolerance, Context context) {
                        context.option(this, "depth").ifPresent(depth -> context.report("depth", depth));
                        return context.components(Convolution.class).stream()
                                .filter(backend -> backend.name().equals("direct"))
                                .findAny().orElseThrow().convolve(f, g, n, tolerance, context);
                    }
                }
                public static class Lossy extends Good {
                    public CountTable convolve(CountTable f, CountTable g, int n, double tolerance, Context context) {
                        CountTable right = super.convolve(f, g, n, tolerance, context);
                        CountTable.Builder table = CountTable.builder(n);
                        for (int k = 1; k < n; k++) table.setPacked(k, right.packed(k));
                        return table.build();
                    }
                }
                public static class Crash extends Good {
                    public CountTable convolve(CountTable f, CountTable g, int n, double tolerance, Context context) {
                        throw new IllegalArgumentException("boom\\033[2J");
                    }
                }
                public static class Probe extends Good {
                    public String description() {
                        return see("com.google.common.base.Strings") + see("io.github.knapcount.Knapcount")
                                + see("io.github.knapcount.convolution.direct.DirectConvolution")
                                + see("java.sql.Date") + see("acme.P$Gone");
                    }
                    String see(String name) {
                        try {
                            return Class.forName(name).getClassLoader() == getClass().getClassLoader() ? "own " : "shared ";
                        } catch (ClassNotFoundException hidden) {
                            return "hidden ";
                        }
                    }
                }
                public static class Loud extends Good {
                    public String version() { return "\\033[1m"; }
                    public String description() { return "\\033[2J%s"; }
                    public Map<String, String> options() { return Map.of("\\033a", "\\033b"); }
                }
                public static class Gone extends Good {}
                public static class Orphan extends Gone {}
                public static class Future extends Good {}
                public static class Stillborn extends Good { public Stillborn() { throw new Error("no licence"); } }
                public static class Static extends Good { static final int X = Integer.parseInt("early"); }
                public static class Hidden extends Good { private Hidden() {} }
                public static class Stranger {}
                public static class Nameless extends Good { public String name() { throw new Error("who?"); } }
                public static class Null extends Good { public String name() { return null; } }
                public static class Shouting extends Good { public String name() { return "A\\033[2J"; } }
                public static class Newer extends Good { public int interfaceVersion() { return 99; } }
                public static class Direct extends Good {}
                public static class Oracle implements CountingAlgorithm {
                    public String name() { return "oracle"; }
                    public Guarantee guarantee() { return Guarantee.EXACT; }
                    public Count count(Knapsack knapsack, Context context) { return null; }
                    public OptionalDouble forecastSeconds(Knapsack knapsack, Context context) {
                        throw new NoClassDefFoundError("cloudy");
                    }
                }
                /** Counts exactly. A run with seed 3 first says who it is, and waits while the file "hold" exists. */
                public static class Gate implements CountingAlgorithm {
                    public String name() { return "gate"; }
                    public Guarantee guarantee() { return Guarantee.EXACT; }
                    public Map<String, String> options() { return Map.of("folder", "a path"); }
                    public Count count(Knapsack knapsack, Context context) {
                        Path folder = Path.of(context.option(this, "folder").orElseThrow());
                        try {
                            if (context.seed() == 3) {
                                Files.writeString(folder.resolve("waiting"), ProcessHandle.current().pid() + ";");
                                while (Files.exists(folder.resolve("hold"))) Thread.sleep(10);
                            }
                        } catch (java.io.IOException | InterruptedException failure) {
                            throw new IllegalStateException(failure);
                        }
                        return context.components(CountingAlgorithm.class).stream()
                                .filter(algorithm -> algorithm.name().equals("exact"))
                                .findAny().orElseThrow().count(knapsack, context);
                    }
                }
                /** Proves that each of the 40 voters has from 1/64 to 1/32, then something wider, and runs out of time. */
                public static class Slow implements ShapleyAlgorithm {
                    public String name() { return "slow"; }
                    public Guarantee guarantee() { return Guarantee.CERTIFIED; }
                    public Pivots pivots(OrderedVote vote, Context context, java.util.function.Consumer<Pivots> proved) {
                        proved.accept(new Pivots(upTo(2, 0), BigInteger.valueOf(64)));
                        proved.accept(new Pivots(upTo(8, 0), BigInteger.valueOf(64)));
                        throw new ResourceLimitException(ResourceLimitException.Reason.TIMEOUT, "too late", null);
                    }
                    static List<Count> upTo(int most, int power) {
                        return Collections.nCopies(40, Count.certified(Magnitude.of(1, power), Magnitude.of(most, power)));
                    }
                }
                public static class SlowSwings implements SwingAlgorithm {
                    public String name() { return "slow"; }
                    public Guarantee guarantee() { return Guarantee.CERTIFIED; }
                    public Swings swings(Vote vote, Context context, java.util.function.Consumer<Swings> proved) {
                        proved.accept(new Swings(Slow.upTo(2, 38).get(0), Slow.upTo(2, 33)));
                        throw new ResourceLimitException(ResourceLimitException.Reason.TIMEOUT, "too late", null);
                    }
                }
                public static class Leaf implements LeafSampler {
                    public String name() { return "empty"; }
                    public int binSize(int items, int mostThatFit) { return 4; }
                    public KnapsackSampler build(int[] weights, int limit, Context context) { return new Bin(limit); }
                }
                public static class Late extends Leaf {
                    public String name() { return "late"; }
                    public KnapsackSampler build(int[] weights, int limit, Context context) { return new Bin(-1); }
                }
                record Bin(int limit) implements KnapsackSampler {
                    public CountTable table() { return CountTable.builder(limit + 1).set(0, Magnitude.ONE).build(); }
                    public void sample(Queries queries) { throw new UnsupportedOperationException("later"); }
                }
            }
            """;

    private final Path classes;

    PluginJars(Path scratch) throws IOException {
        classes = scratch;
        Path source = Files.writeString(scratch.resolve("P.java"), SOURCE);
        String classPath = System.getProperty("java.class.path");
        String[] arguments = {"-proc:none", "-cp", classPath, "-d", scratch.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    /** Writes a jar of all classes but {@code Gone}, which declares the given ones, with copies of {@code bundled}. */
    Path write(Path jar, Class<?> kind, List<String> declared, Class<?>... bundled) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> compiled = Files.list(classes.resolve("acme"))) {
            for (Path file : compiled.toList()) {
                files.put("acme/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        files.remove("acme/P$Gone.class");
        files.get("acme/P$Future.class")[6] = 1; // The high byte of the class file's major version.
        StringBuilder services = new StringBuilder("# providers\r\n");
        for (String name : declared) {
            services.append(name.contains(".") ? name : "acme.P$" + name).append(" # one\r\n");
        }
        files.put("META-INF/services/" + kind.getName(), services.toString().getBytes(StandardCharsets.UTF_8));
        for (Class<?> type : bundled) {
            String name = type.getName().replace('.', '/') + ".class";
            files.put(name, type.getResourceAsStream("/" + name).readAllBytes());
        }
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return jar;
    }
}
