package io.github.knapcount.integration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Compiles and runs users' programs against the packaged jars. */
final class Programs {
    static final String VERSION = System.getProperty("knapcount.version");
    static final Path SOURCES = Path.of("src/test/programs");
    static final Path LIBRARY = Path.of("target/library").toAbsolutePath();
    static final Path FORMATS = Path.of("target/formats").toAbsolutePath();
    static final Path UNPACKERS = Path.of("target/unpackers").toAbsolutePath();
    static final String PARCELS = SOURCES.resolve("reader/parcels.csv").toString();
    static final String PARCELS_ANSWER = "tent|stove, gas|rope 5";

    private Programs() {}

    static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    static String libraryAnd(Path classes) throws IOException {
        return Stream.concat(files(LIBRARY, ".jar").stream(), Stream.of(classes))
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
    }

    static String libraryFormatsAnd(Path classes) throws IOException {
        return Stream.concat(files(FORMATS, ".jar").stream().map(Path::toString), Stream.of(libraryAnd(classes)))
                .collect(joining(File.pathSeparator));
    }

    static String everyJarAnd(Path classes) throws IOException {
        return Stream.concat(
                        files(UNPACKERS, ".jar").stream().map(Path::toString), Stream.of(libraryFormatsAnd(classes)))
                .collect(joining(File.pathSeparator));
    }

    /** Compiles a folder of sources, with the library on the path that {@code pathOption} names. */
    static void compile(Path sources, String pathOption, Path classes) throws IOException {
        compile(sources, pathOption, libraryAnd(classes), classes);
    }

    static void compile(Path sources, String pathOption, String path, Path classes) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("--release", "17", "-proc:none", pathOption, path, "-d", classes.toString()));
        files(sources, ".java").forEach(source -> arguments.add(source.toString()));
        tool("javac", arguments.toArray(String[]::new));
    }

    static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .as(name)
                .isZero();
    }

    static String java(String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.command().addAll(List.of(arguments));
        return run(builder);
    }

    /** Returns both output streams of a process that must succeed. */
    static String run(ProcessBuilder builder) throws Exception {
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Path log = Files.createTempFile("knapcount", ".log");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("ended").isTrue();
            String output = Files.readString(log);
            assertThat(process.exitValue()).as(output).isZero();
            return output.strip();
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** Checks the client's answer against a dynamic program. Its seed is fixed; a new one misses once in 1000. */
    static void assertHoldsTheTruth(String answer) {
        double[] ways = new double[40_001];
        ways[0] = 1;
        for (int weight = 1000; weight < 1150; weight++) {
            for (int sum = ways.length - 1; sum >= weight; sum--) {
                ways[sum] += ways[sum - weight];
            }
        }
        assertThat(answer).matches("(?i)probabilistic \\S+ \\S+");
        String[] fields = answer.split(" ", -1);
        assertThat(Math.log10(Arrays.stream(ways).sum()))
                .isBetween(Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
    }
}
