package io.github.knapcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
class StandardOutputTest {
    private static final String ENDLESS = "sample ../examples/parcels.txt --capacity 50 --samples 1000000000000";

    @TempDir
    Path dir;

    /** Each prints more than any pipe holds. */
    @ParameterizedTest
    @ValueSource(strings = {ENDLESS, "generate uniform --items 500000"})
    void aReaderThatLeavesEndsTheRunQuietly(String arguments) throws Exception {
        Process process = command(arguments).start();
        try (BufferedReader head = process.inputReader(UTF_8)) {
            assertThat(head.readLine()).matches("[0-9 ]*");
        }
        assertEnds(process, 141);
        assertThat(dir.resolve("err")).isEmptyFile();
    }

    @Test
    void soDoesOneThatLeftBeforeAShortAnswer() throws Exception {
        Process process = command("count - --capacity 1 --json").start();
        process.getInputStream().close();
        try (OutputStream weights = process.getOutputStream()) {
            weights.write("1\n".getBytes(UTF_8));
        }
        assertEnds(process, 141);
        assertThat(dir.resolve("err")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {ENDLESS, "count ../examples/parcels.txt --capacity 50", "--help"})
    void aFullDiskIsAnError(String arguments) throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists(), "this system has no /dev/full");
        assertEnds(command(arguments).redirectOutput(full).start(), 3);
        assertThat(dir.resolve("err"))
                .content()
                .startsWith("knapcount: cannot write the result")
                .hasLineCount(1);
    }

    private ProcessBuilder command(String arguments) {
        ProcessBuilder builder = new ProcessBuilder(OwnJvm.knapcount((Object[]) arguments.split(" ", -1)));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectError(dir.resolve("err").toFile());
    }

    private static void assertEnds(Process process, int status) throws InterruptedException {
        try {
            assertThat(process.waitFor()).isEqualTo(status);
        } finally {
            process.destroyForcibly();
        }
    }
}
