package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grouped tables and matrices as R, pandas and Excel write them. A tilde ends a line. */
class GroupedFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g,id,v~a,r1,1~a,r2,2~a,r3,9~a,Mean,4~b,r4,10~b,r5,21~b,r6,14~b,Mean,15 | pvalue --by g --column v | 2 | --totals skip
            g,id,v~a,r1,1~a,r2,2~a,r3,9~a,Mean,4~b,r4,10~b,r5,21~b,r6,14~b,Mean,15 | pvalue --by g --column v --totals skip | 0 | 0.1000000000
            g,id,v~a,1,1~a,2,2~a,3,9~a,Total,12~b,1,10~b,2,21~b,3,14~b,Total,45 | pvalue --by g --column v --totals skip | 0 | 0.1000000000
            g,id,v~a,1,1~a,2,3~a,Mean,2~b,1,10~b,2,20~b,Mean,15 | tail --group-column g --column v --at-most 11 | 2 | --totals skip
            ,A,C~2,5,7~0,4,8~1,3,9            | tail --matrix --at-most 16 | 0 | 0.3750000000
            Unnamed: 0,A,C~2,5,7~0,4,8~1,3,9  | tail --matrix --at-most 16 | 0 | 0.3750000000
            0,1,2~5,7,9~4,8,6~3,9,12          | tail --matrix --at-most 20 | 2 | --header yes
            0,1,2~5,7,9~4,8,6~3,9,12          | tail --matrix --at-most 20 --header yes | 0 | 0.4444444444
            die,1,2,3~a,5,7,9~b,4,8,6         | tail --matrix --at-most 20 | 2 | --header yes
            1,2,3~5,7,9                       | tail --matrix --at-most 6  | 0 | was read as a variable
            0,1,2~0,5,10                      | count --matrix --capacity 5 | 0 | Count      4
            "g","v"~"a",1~"a",5~NA,10~NA,20   | tail --group-column g --at-most 15 | 2 | no group
            g,v~EU,1~EU,5~NA,10~NA,20         | tail --group-column g --at-most 15 | 0 | name of a group
            "g","v"~"a",1~"a",5~NA,10~"b",20  | pvalue --by g --column v   | 2 | --missing skip
            g,v~a,1~A,5~b,10~b,20             | pvalue --by g --column v --groups a,b | 0 | were read as two groups
            g,v~\u00e9,1~e\u0301,5~b,10~b,20 | pvalue --by g --column v --groups e\u0301,b | 0 | 0.3333333333
            * w a 0,3~+2 a +3 b >= 3 ;        | count --format opb         | 2 | literal weights
            * w X1 0.3~+2 x1 +3 x2 >= 3 ;     | count --format opb         | 2 | has a weight
            a,b~1.0,1.1~1.2,1.3~1.4,1.5~1.6,1.7 | pvalue --columns a,b --independent --ranks --tolerance 0.1 --mu 0.75 | 0 | 0.02857142857
            a,b~1.0,1.1~1.2,1.3~1.4,1.5~1.6,1.7 | pvalue --columns a,b --independent --ranks --tolerance 0.1 --confidence 0.9 | 3 | lower the tolerance
            100~200~300~500                   | count --size 2 --at-least 410 --capacity 490 | 0 | Count      0
            1~2                               | sample --capacity 0 --samples 1e+01 --json | 0 | seed
            """)
    void answersOrAsks(String file, String command, int status, String expected) {
        CapturedTerminal shell = new CapturedTerminal(file.replace('~', '\n') + "\n", false);

        assertThat(shell.run(command + " -")).as(shell.err.toString()).isEqualTo(status);
        assertThat(shell.out.toString() + shell.err).contains(expected);
    }
}
