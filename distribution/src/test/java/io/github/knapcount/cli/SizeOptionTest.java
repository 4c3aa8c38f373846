package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeOptionTest {
    /** The pairs weigh 3, 4, 5, 5, 6, 6, 7, 7, 8 and 9. */
    private static final String WEIGHTS = "1\n2\n3\n4\n5\n";

    @ParameterizedTest
    @CsvSource({
        "--capacity 5, 4",
        "--capacity 4.9, 2",
        "--at-least 7, 4",
        "--at-least 4 --capacity 6, 5",
        "--at-least 7 --capacity 8, 3",
        "--equal --capacity 6, 2",
        "--equal --capacity 6.5, 0",
        "--equal --capacity 6 --tolerance 1, 6",
        "--capacity 40%, 6"
    })
    void countsThePairs(String limits, int pairs) {
        assertThat(run("count - --format list --size 2 " + limits, 0).out.toString())
                .startsWith("Count      " + pairs + "\n")
                .contains(10 * pairs + "% of all subsets of 2 items");
    }

    @Test
    void samplesThePairs() {
        assertThat(run("sample - --format list --size 2 --at-least 8 --samples 60 --seed 1", 0)
                        .out
                        .toString()
                        .lines()
                        .distinct())
                .containsExactlyInAnyOrder("3 5", "4 5");
    }

    @ParameterizedTest
    @CsvSource({
        "count --size 6, has only 5 items",
        "count --size=-1, --size",
        "count --size 2 --up-to 3, only to plain items",
        "sample --size 4, no subset of 4 items"
    })
    void refusesWithTheCause(String command, String cause) {
        assertThat(run(command + " - --format list --capacity 9", 2).err.toString())
                .contains(cause);
    }

    private static CapturedTerminal run(String arguments, int status) {
        CapturedTerminal shell = new CapturedTerminal(WEIGHTS, false);
        assertThat(shell.run(arguments)).as(shell.err.toString()).isEqualTo(status);
        return shell;
    }
}
