package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.ResourceLimitException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;

class MainTest {
    private final CapturedTerminal shell = new CapturedTerminal("0.1\n0.2\n0.7\n", false);

    @ParameterizedTest
    @CsvSource({"0.3, 4", "0.29, 3", "30%, 4", "29.9%, 3", "100%, 8", "0, 1", "-1, 0", "-1e-3, 0", "1e9999, 8"})
    void countsUnderACapacity(String capacity, String count) {
        assertThat(shell.run("count - --json --capacity " + capacity)).isZero();
        assertThat(shell.out.toString()).contains("\"count\" : \"" + count + "\"", "\"guarantee\" : \"exact\"");
        assertThat(shell.err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', 4", "--capacity=55, 7"})
    void theFlagOverridesTheFilesCapacity(String flag, String count) {
        CapturedTerminal pisinger = new CapturedTerminal("3 30\n7 10\n8 25\n9 30\n", false);
        assertThat(pisinger.run("count - " + flag)).isZero();
        assertThat(pisinger.out.toString()).containsPattern("Count +" + count + "\\R");
    }

    @Test
    void runningOutOfTimeExitsThreeWithProvenBounds() {
        assertThat(shell.run("count - --capacity 0.8 --timeout 1e-9 --json")).isEqualTo(3);
        assertThat(shell.out.toString())
                .contains("\"guarantee\" : \"certified\"", "\"log10Lower\" : 0.6", "\"log10Upper\" : 0.9")
                .doesNotContain("\"count\"");
        assertThat(shell.err.toString()).contains("timeout");
    }

    @Test
    void verboseSaysWhatWasTriedAndWhy() {
        assertThat(shell.run("count - --capacity 0.8 --verbose --timeout 5m")).isZero();
        assertThat(shell.err.toString()).contains("exact: running, since");
    }

    @Test
    void theLogarithmOfZeroIsNull() {
        shell.run("count - --capacity=-1 --json --seed 5 --epsilon 0.25");
        assertThat(shell.out.toString())
                .contains("\"log10\" : null", "\"log10Lower\" : null", "\"log10Upper\" : null")
                .contains("\"items\" : 3", "\"seed\" : 5", "\"epsilon\" : 0.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count -                                  | states no capacity; give --capacity
            count - --capacity lots                  | --capacity 'lots' is not a number
            count - --capacity 1e999999999           | exponent
            count - --capacity 1e-999999999%         | exponent
            count - --capacity 1 --epsilon 0         | --epsilon '0' is out of range
            count - --capacity 1 --epsilon NaN       | --epsilon 'NaN' is not a number
            count - --capacity 1 --delta 1           | --delta '1' is out of range
            count - --capacity 1 --threads 0         | --threads '0'
            count - --capacity 1 --timeout 0         | --timeout '0' is out of range
            count - --capacity 1 --seed 1.5          | --seed '1.5'
            count - --capacity 1 --instance 0        | --instance '0'
            count - --capacity 1 --algorithm guess   | unknown algorithm 'guess'; choose from auto
            count - --capacity 1 --convolution guess | unknown convolution 'guess'
            count - --capacity 1 --format guess      | unknown format 'guess'
            count - --capcity 1                      | try --capacity
            count no-such-file --capacity 1          | no-such-file does not exist
            count . --capacity 1                     | is a folder
            count                                    | FILE
            cuont                                    | count
            ""                                       | Missing command
            """)
    void badUsageExitsWithOneLine(String arguments, String message) {
        assertThat(shell.run(arguments)).isEqualTo(2);
        assertThat(shell.err.toString()).contains(message).hasLineCount(1);
        assertThat(shell.out.toString()).isEmpty();
    }

    @Test
    void aFileCannotSendEscapesToTheTerminal() {
        CapturedTerminal escapes = new CapturedTerminal("1\n\033[2J\n", false);
        assertThat(escapes.run("count - --capacity 1")).isEqualTo(2);
        assertThat(escapes.err.toString()).contains("line 2", "<U+001B>[2J").doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({
        "--help, plugins",
        "count --help, --capacity=T|P%",
        "--version, knapcount",
        "plugins, direct",
        "plugins --json, '\"name\" : \"auto\"'"
    })
    void describesItself(String arguments, String expected) {
        assertThat(shell.run(arguments)).isZero();
        assertThat(shell.out.toString()).contains(expected);
    }

    @Test
    void lackOfMemoryExitsWithTheRemedy() {
        for (Runnable work : List.<Runnable>of(
                () -> {
                    throw new OutOfMemoryError();
                },
                () -> {
                    throw new IllegalStateException(new OutOfMemoryError());
                },
                () -> {
                    throw ResourceLimitException.memory("the table does not fit");
                })) {
            CapturedTerminal failing = new CapturedTerminal("", false);
            assertThat(new Main(failing.terminal, List.of(new Scripted(work))).run("scripted"))
                    .isEqualTo(3);
            assertThat(failing.err.toString())
                    .contains("JAVA_OPTS=-Xmx")
                    .containsOnlyOnce("-Xmx")
                    .hasLineCount(1);
        }
    }

    @Test
    void onlyTheReasonDecidesWhetherALargerHeapIsSuggested() {
        CapturedTerminal failing = new CapturedTerminal("", false);
        Scripted refusing = new Scripted(() -> {
            throw new ResourceLimitException("no memory helps");
        });

        assertThat(new Main(failing.terminal, List.of(refusing)).run("scripted"))
                .isEqualTo(3);
        assertThat(failing.err.toString()).isEqualToIgnoringNewLines("knapcount: no memory helps");
    }

    @Test
    void aDefectKeepsItsStackTrace() {
        Command command = new Scripted(() -> {
            throw new IllegalArgumentException("broken invariant");
        });
        assertThat(new Main(shell.terminal, List.of(command)).run("scripted")).isEqualTo(1);
        assertThat(shell.err.toString()).contains("defect", "broken invariant", "\tat ");
    }

    private record Scripted(Runnable work) implements Command {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public String description() {
            return "Does what a test says.";
        }

        @Override
        public String example() {
            return "knapcount scripted";
        }

        @Override
        public void declare(CommandSpec spec) {}

        @Override
        public void run(Terminal terminal) {
            work.run();
        }
    }
}
