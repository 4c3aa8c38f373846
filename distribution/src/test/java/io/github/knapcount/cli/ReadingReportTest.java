package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files below, {@code ~} ends a line. */
class ReadingReportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Ann,abc~Bob,3~Cy,4         @ count - --capacity 5             @ 'abc' on line 1
            Ann,abc~Bob,3~Cy,4         @ count - --capacity 5 --column 2  @ 'abc' on line 1
            Ann,abc~Bob,3~Cy,4         @ power - --quota 5                @ 'abc' on line 1
            abc~3~4                    @ pvalue -                         @ 'abc' on line 1
            abc~3,4,5                  @ count - --capacity 5             @ 'abc' on line 1
            a,b~1,2~3,5                @ pvalue - --columns 2,1           @ 'b' and 'a' on line 1
            q1~3~4                     @ count - --capacity 5             @ 'q1' on line 1
            Team,2024 votes~A,3~B,4    @ count - --capacity 5             @ '2024 votes' on line 1
            Team,1st round~A,3~B,4     @ count - --capacity 5             @ '1st round' on line 1
            weight (kg)~3~4            @ count - --capacity 5             @ 'weight (kg)' on line 1
            Poll~~name,votes~A,3~B,4   @ count - --capacity 5             @ 'votes' on line 3 (below a title)
            """)
    void aTextAnswerNamesTheHeading(String file, String command, String place) {
        CapturedTerminal shell = run(file, command, 0);
        assertThat(shell.out.toString().lines()).last().isEqualTo("Header     " + place);
        assertThat(shell.err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ann,n/a", "Ann,12kg", "Ann,", "Ann,12O", "Ann,I2", "Ann,O.5", "12O", "l2", "I2", "12kg"})
    void aFirstRowLikeDamagedDataIsRefused(String row) {
        String file = row + (row.contains(",") ? "~Bob,3~Cy,4" : "~3~4");
        assertThat(run(file, "count - --capacity 5", 2).err.toString()).contains("line 1:", "correct it");
        assertThat(run(file, "count - --capacity 5 --ignore-lines 1", 0).out.toString())
                .contains("2 items")
                .doesNotContain("Header");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count - --capacity 5 --json",
                "count - --capacity 5 --output mc",
                "sample - --capacity 5",
                "power - --quota 5 --output csv",
                "pvalue - --json"
            })
    void outputForProgramsWarnsOnlyOfAGuess(String command) {
        for (String file : new String[] {"Ann,abc~Bob,3~Cy,4", "Item A,abc~Item B,3~Item C,4"}) {
            CapturedTerminal guess = run(file, command, 0);
            assertThat(guess.err.toString())
                    .contains("'abc' on line 1", "--header yes")
                    .hasLineCount(1);
            assertThat(guess.out.toString()).doesNotContain("abc");
            assertThat(run(file, command + " --header yes", 0).err.toString()).isEmpty();
            assertThat(run(file, command + " --column abc", 0).err.toString()).isEmpty();
        }
        String titled = "Poll~~Team,pts~A,3~B,4";
        assertThat(run(titled, command, 0).err.toString()).contains("--header yes --ignore-lines 1-2");
        assertThat(run(titled, command + " --header yes --ignore-lines 1-2", 0)
                        .err
                        .toString())
                .isEmpty();
        assertThat(run("coin,grams~cent,2.3~euro,7.5", command, 0).err.toString())
                .isEmpty();
        assertThat(run("name,q1~Bob,3~Cy,4", command, 0).err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"count - --capacity 5", "sample - --capacity 5"})
    void aHeadingCannotBecomeAnEscape(String command) {
        CapturedTerminal shell = run("x\033[2J~3~4", command, 0);
        assertThat(shell.out + "" + shell.err).contains("x<U+001B>[2J").doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a,b~1,2~NA,6~4,8~9,  @ pvalue - --columns a,b --missing skip   @ Skipped    2 rows with a missing value (lines 3, 5)
            n,w~a,1~b,2~All,3    @ power - --quota 2 --totals skip         @ Skipped    1 row with a total or other summary (line 4)
            1~5~~3               @ count - --capacity 2 --ignore-lines 2-3 @ Skipped    1 row named by --ignore-lines (line 2)
            n,w~#a,1~b,2         @ count - --capacity 2 --comments yes     @ Skipped    1 row commented out (line 2)
            40~35~25~100         @ power - --quota majority                @ on line 4, is the sum of the others
            n,w~a,4~b,5~Rest,9   @ power - --quota majority                @ on line 4, is the sum of the others
            n,w~a,4~b,5~Mean,70  @ count - --capacity 9                    @ 'Mean' on line 4 was read as data
            72,75~80,78          @ count - --capacity 9                    @ read as one number each
            2019~4~5             @ count - --capacity 9                    @ give --header yes if it is a heading
            d~1~NA~(2)           @ pvalue - --missing zero                 @ 1 missing value was read as 0
            n,w~a,50%~b,30%      @ power - --quota 50%                     @ 40 of the column's 80 percentage points; omit
            n,w~a,70%~b,30%      @ count - --capacity 40                   @ 40 of the column's 100 percentage points
            """)
    void anAnswerSaysWhatWasDone(String file, String command, String note) {
        assertThat(run(file, command, 0).out.toString()).contains(note);
    }

    @Test
    void outputForProgramsCarriesTheNotes() {
        String file = "name,votes~a,1%~b,~c,2%";
        CapturedTerminal json = run(file, "power - --quota 2 --missing skip --json", 0);
        assertThat(json.out.toString())
                .contains("\"rowsSkipped\" : 1", "\"reason\" : \"missing\"", "[ 3 ]", "percentage points");
        assertThat(json.err.toString()).isEmpty();
        assertThat(run(file, "sample - --capacity 2 --missing skip", 0).err.toString())
                .contains("skipped 1 row", "percentage points");
    }

    private static CapturedTerminal run(String file, String command, int status) {
        CapturedTerminal shell = new CapturedTerminal(file.replace('~', '\n') + "\n", false);
        assertThat(shell.run(command)).as("%s", shell.err).isEqualTo(status);
        return shell;
    }
}
