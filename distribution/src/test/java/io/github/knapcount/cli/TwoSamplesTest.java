package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In every file, 5, 7 and 9 stand against 1 and 6. Two of the ten splits have a first sample at least as large. */
class TwoSamplesTest {
    private static final String LONG = "v,g~5,a~1,b~7,a~6,b~9,a";

    private static CapturedTerminal run(String file, String flags, int status) {
        CapturedTerminal shell = new CapturedTerminal(file.replace('~', '\n').replace('>', '\t') + "\n", false);
        assertThat(shell.run("pvalue - " + flags))
                .as("%s%s", shell.out, shell.err)
                .isEqualTo(status);
        return shell;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            v,g~5,a~1,b~7,a~6,b~9,a                    @ --column v --by g
            5,1~1,2~7,1~6,2~9,1                        @ --column 1 --by 2
            g;v~b;1,0~a;5,0~c;3,5~a;7,0~b;6,0~a;9,0    @ --column v --by g --groups a,b
            g,v~"x,y",5~z,1~"x,y",7~z,6~"x,y",9        @ --column v --by g --groups x,y,z
            g,v~a,NA~b,1~a,5~a,7~b,6~a,9               @ --column v --by g --missing skip
            g,v~ALL,5~AML,1~ALL,7~ALL,9~AML,6          @ --column v --by g
            g,v~a,5~b,1~a,7~b,6~a,9~Total,28           @ --column v --by g --totals skip
            a,b~5,1~7,6~9,                             @ --columns a,b --independent
            b>a~1>5~6>7~>9                             @ --columns a,b --independent
            a,b~5,1~7,NA~9,6                           @ --columns a,b --independent --missing skip
            a,b~5,1~7,6~9                              @ --columns a,b --independent --ragged
            id,a,b~p,5,1~q,7,6~r,9,~Mean,7,3.5         @ --columns a,b --independent --missing skip --totals skip
            """)
    void everyLayoutGivesTheSameTest(String file, String flags) {
        assertThat(run(file, flags + " --alternative greater", 0).out.toString())
                .contains("p-value    0.2000000000", "greater, 3 of", "against 2 of", "Shift      3.5 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            v,g~1,a~2,a          @ --column v --by g                @ only one group, 'a'
            v,g~1,a~2,b~3,c      @ --column v --by g                @ 3 groups, 'a', 'b' and 'c'; choose two with --groups
            v,g~1,a~2,b          @ --column v --by g --groups a,x   @ no row has 'x'
            v,g~1,a~2,b          @ --column v --by g --groups a,a   @ twice
            v,g~1,a~NA,b         @ --column v --by g --missing skip @ the group 'b' is empty
            v,g~1,a~2,~3,b       @ --column v --by g                @ line 3: this row has no label
            v,g~1,a~2,b          @ --column v --by v                @ two names mean 'v'
            v,g~1,a~2,b          @ --by g                           @ --column
            v,g~1,a~2,b          @ --column v --groups a,b          @ --by
            v,g~1,a~2,b          @ --column v --independent         @ needs two samples
            a,b~1,~2,            @ --columns a,b --independent      @ its sample is empty
            a,b~1,~2,3           @ --columns a,b --independent      @ --missing skip to leave out the value
            a,b~5,1~7,6~9,       @ --columns a,b                    @ give --independent
            v,g~5,0~1,1~7,0~6,1  @ --ranks                          @ --column v --by g
            a,b~1,2              @ --columns a,b --independent --ranks --zeros pratt @ only to pairs
            1~2                  @ --zeros pratt                    @ --ranks
            1~2                  @ --confidence 95                  @ 0.95
            1~2                  @ --two-sided distance --alternative less @ contradicts
            """)
    void aRefusalNamesItsCause(String file, String flags, String cause) {
        assertThat(run(file, flags, 2).err.toString()).contains(cause);
    }

    @Test
    void theAnswerNamesItsRuleAndItsInterval() {
        assertThat(run(LONG, "--column v --by g --ranks --confidence 80%", 0)
                        .out
                        .toString())
                .contains(
                        "0.4000000000", "Mann-Whitney, two-sided (double", "Statistic  5 ", "Confidence -1 to 8 (80%");
        assertThat(run(LONG, "--column v --by g --two-sided distance --confidence 0.95 --json", 0)
                        .out
                        .toString())
                .contains(
                        "\"p\" : \"0.3000000000\"",
                        "\"twoSided\" : \"distance\"",
                        "\"statistic\" : 3.5",
                        "\"lower\" : null");
    }

    @Test
    void groupsThatAreReadAsDifferencesGetANotice() {
        assertThat(run(LONG, "--column v", 0).out.toString()).contains("to compare 'a' and 'b'");
    }

    @Test
    void eachValueGetsARowAndAFailureItsReason() {
        CapturedTerminal shell = run(
                "t,g,v~=x,a,5~y,b,1~=x,b,1~=x,a,7~=x,b,6~=x,a,9~z,a,NA~z,b,2~w,b,3~w,a,4",
                "--column v --by g --each t --missing skip --alternative greater",
                0);

        assertThat(shell.out.toString().lines())
                .satisfiesExactly(
                        header ->
                                assertThat(header).startsWith("t,first,second,firstSize,secondSize,statistic,shift,p,"),
                        row -> assertThat(row).startsWith("'=x,a,b,3,2,3.5,3.5,0.2000000000,"),
                        row -> assertThat(row).startsWith("y,,").contains("only one group"),
                        row -> assertThat(row).startsWith("z,,").contains("'a' is empty"),
                        row -> assertThat(row).startsWith("w,a,b,1,1,1,1,0.5000000000,"));
        assertThat(shell.err.toString()).contains("2 of 4 tests failed");
    }

    @Test
    void eachTakesPairsAndColumnsThatEndEarly() {
        assertThat(run("t,a,b~x,5,1~x,7,6~x,9,~y,2,1", "--columns a,b --independent --each t", 0)
                        .out
                        .toString())
                .contains("\nx,a,b,3,2,3.5,3.5,0.4000000000,", "\ny,a,b,1,1,");
        assertThat(run("t,a,b~x,5,1~y,2,1~x,7,6", "--columns a,b --each t --confidence 0.5", 0)
                        .out
                        .toString())
                .contains("\nx,2,5,2.5,1,4,0.5000000000,", "\ny,1,1,1,-Inf,Inf,1.000000000,");
    }
}
