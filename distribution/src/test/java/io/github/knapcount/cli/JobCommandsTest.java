package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.seed.Seeds;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobCommandsTest {
    private static final String COUNCIL =
            "member,votes\nFrance,4\nGermany,4\nItaly,4\nBelgium,2\nNetherlands,2\nLuxembourg,1\n";
    private static final String HOSTILE = "name,votes\n=cmd(),3\n\"a\u001b[2Jb\",2\n\"x;@y, z\",2\n";

    private static CapturedTerminal run(String input, String command, int status) {
        CapturedTerminal shell = new CapturedTerminal(input, false);
        assertThat(shell.run(command)).as(shell.err.toString()).isEqualTo(status);
        return shell;
    }

    private static String output(String input, String command) {
        return run(input, command, 0).out.toString();
    }

    @Test
    void anUnusedChoiceIsNamedOnStandardError() {
        CapturedTerminal count = run(COUNCIL, "count - --capacity 9 --convolution maxplus --json", 0);
        assertThat(count.err.toString())
                .startsWith("knapcount: warning: --convolution maxplus was not used")
                .contains("--algorithm feng-jin");
        assertThat(count.out.toString()).startsWith("{").contains("\"unused\"");
        assertThat(run(COUNCIL, "power - --quota 12 --algorithm dyer", 0).err.toString())
                .contains("--algorithm dyer was not used");
    }

    @Test
    void powerShowsWeightBesidePower() {
        assertThat(output(COUNCIL, "power - --quota 12"))
                .containsPattern("France +4 +23.529 +#{16} +23.810 +#{16} +0.3125")
                .containsPattern("Luxembourg +1 +5.882 +#{4} +0.000 +0")
                .contains("12 of 17", "exact");
        assertThat(output(COUNCIL, "power - --quota 70% --output csv"))
                .startsWith("name,weight,swings,banzhaf,")
                .contains("\nBelgium,2,6,0.1875,");
    }

    @Test
    void shapleyValuesAreFractions() {
        assertThat(output(COUNCIL, "power - --quota 12 --index shapley"))
                .containsPattern("France +4 +23.529 +#{16} +23.333 +#{16} +0.2333")
                .contains("Shapley-Shubik", "exact");
        assertThat(output(COUNCIL, "power - --quota 12 --index shapley --output csv"))
                .startsWith("name,weight,fraction,shapley,shapleyLower,shapleyUpper,")
                .contains("\nBelgium,2,3/20,0.15,");
        assertThat(run(COUNCIL, "power - --quota 12 --index penrose", 2).err.toString())
                .contains("banzhaf, shapley");
    }

    @Test
    void aMajorityIsMoreThanHalfAndAQuotaIsMetExactly() {
        assertThat(output("0.5\n0.5\n", "power - --quota majority --json")).contains("\"quota\" : \"0.6\"");
        assertThat(output("0.1\n0.7\n0.2\n", "power - --quota 0.8 --output csv"))
                .contains("\n1,0.1,1,", "\n2,0.7,3,");
    }

    /** Under unanimity each of 1,200 voters has the value 2^-1199 = 1.161542751243...e-361. */
    @Test
    void aBanzhafValueBelowAllDoublesIsNotZero() {
        String voters = "1\n".repeat(1200);

        assertThat(output(voters, "power - --quota 100% --json")).contains("\"banzhaf\" : 1.16154275124E-361");
        assertThat(output(voters, "power - --quota 100% --output csv"))
                .contains("1200,1,1,1.16154275124E-361,1.16154275124E-361,1.16154275125E-361,");
    }

    @Test
    void powerPrintsEnoughDigitsToShowEpsilon() {
        String voters = new SplittableRandom(Seeds.of(1))
                .longs(300, 1, 1L << 40)
                .mapToObj(Long::toString)
                .collect(Collectors.joining("\n"));
        Matcher interval = Pattern.compile("\\((\\S+) to (\\S+)\\)")
                .matcher(output(voters, "power - --quota majority --epsilon 1e-4"));

        // The largest value is about 0.08. Four digits would show many intervals as 2e-5 wide.
        assertThat(interval.results())
                .hasSize(300)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.group(2)) - Double.parseDouble(row.group(1)))
                        .isBetween(0.0, 1.8e-5));
    }

    @Test
    void powerSaysWhenItsIntervalsStayWide() {
        String voters = LongStream.rangeClosed(1, 40).mapToObj(i -> i + "\n").collect(Collectors.joining());
        CapturedTerminal shell =
                run(voters, "power - --json --quota 400 --algorithm spectral-swings --epsilon 1e-14", 0);

        assertThat(shell.out.toString()).contains("\"epsilonReached\" : false").doesNotContain("swings");
        assertThat(shell.err.toString()).contains("not reached");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "power - --quota 4",
                "power - --quota 4 --output csv",
                "power - --quota 4 --json",
                "sample - --capacity 7 --samples 40 --names",
                "sample - --capacity 7 --samples 40 --names --json"
            })
    void namesNeverBecomeEscapesOrFormulas(String command) {
        String text = output(HOSTILE, command + (command.startsWith("sample") ? " --seed 1" : ""));

        assertThat(text).doesNotContain("\u001b").contains("cmd()");
        if (command.endsWith("csv") || command.endsWith("names")) {
            assertThat(text).contains("'=cmd()", "\"x;'@y, z\"").doesNotContainPattern("(?m)(^|,)\"?=");
        }
    }

    @Test
    void samplesAreLinesOfItemNumbersThatTheSeedRepeats() {
        String samples = output("3\n4\n5\n", "sample - --capacity 7 --samples 200 --seed 5");

        assertThat(samples.lines()).hasSize(200).containsOnly("", "1", "2", "3", "1 2");
        assertThat(output("3\n4\n5\n", "sample - --capacity 7 --samples 200 --seed 5 --threads 3"))
                .isEqualTo(samples);
        assertThat(output("9\n", "sample - --capacity 7 --samples 2 --seed 5 --json"))
                .isEqualToIgnoringWhitespace("{\"items\":1,\"samples\":[[],[]],\"seed\":5}");
    }

    @Test
    void pvalueSubtractsTheSecondColumnFromTheFirst() {
        String pairs = "before,after\n0.3,0.1\n0.5,0.4\n1,1\n2.5,1.5\n";

        assertThat(output(pairs, "pvalue - --columns before,after --alternative greater"))
                .contains("0.1250000000", "4 pairs");
        assertThat(output(pairs, "pvalue - --columns after,before --alternative greater --json"))
                .contains("\"p\" : \"1.000000000\"");
        assertThat(output(pairs, "pvalue - --columns 1,2 --ranks"))
                .contains("0.2500000000", "3 pairs (1 zero dropped)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power -                              | give --quota
            power - --quota 3                    | voter 2 has the negative weight
            power - --quota 3 --output pie       | choose from text, json, csv
            sample - --capacity=-9               | nothing to sample
            sample - --capacity 3 --names        | has no names
            sample - --capacity 3 --samples 0    | --samples
            pvalue - --alternative both          | choose from two-sided, greater, less
            pvalue - --columns a                 | two columns
            """)
    void mistakesAreNamed(String command, String message) {
        assertThat(run("4\n-2\n3\n", command, 2).err.toString()).contains(message);
    }
}
