package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files below, {@code ~} ends a line and {@code >} is a tab. */
class RemediesTest {
    /** The differences -3, 2 and -5: of the 8 sign patterns, 2 sum to at most -6, and 7 to at least that. */
    private static final String[] THREE_PAIRS = {"p-value    0.875", "3 pairs"};

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a>b~1>72>75~2>80>78~3>65>70                       @ --columns a,b
            a b~Ann 72 75~Bob 80 78~Cy 65 70                  @ --columns a,b
            "a","b"~"2",72,75~"5",80,78~"9",65,70             @ --columns a,b
            "id" "a" "b"~"1" 7 72 75~"2" 8 80 78~"3" 9 65 70  @ --columns a,b
            "a";"b"~"1";7,2;7,5~"2";8;7,8~"3";6,5;7           @ --columns a,b
            `   a  b~2 72 75~5 80 78~9 65 70`                 @ --columns a,b
            `    a   b~0  72  75~1  80  78~2  65  70`         @ --columns 2,3
            `  before after~1 72     75   ~2 80     78   ~3 65     70   ` @ --columns before,after
            ,d~0,-3~1,2~2,-5                                  @
            -0,3~0,2~-0,5                                     @
            diff~-1,5~1,0~-2,5                                @
            "a,x","b,y"~72,75~80,78~65,70                     @ --columns a,x,b,y
            "a,x",b~72,75~80,78~65,70                         @ --columns "a,x",b
            2019,2020~72,75~80,78~65,70                       @ --columns 2019,2020
            |   | a | b |~|--:|--:|--:|~|0|72|75|~|1|80|78|~|2|65|70| @ --columns a,b
            """)
    void pairsAreReadAsMeant(String file, @Nullable String flags) {
        assertThat(pValue(file, flags, 0).out.toString()).contains(THREE_PAIRS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            72,75~80,78~65,70                           @               @ --columns 1,2
            72 75~80 78~65 70                           @               @ --columns 1,2
            172,175~180,178~165,170                     @               @ --columns 1,2
            172 175~180 178~165 170                     @               @ --columns 1,2
            72,75~80,78~9,~65,70                        @ --missing skip @ --columns 1,2
            -1,5~1,0~-2,5                               @               @ --decimal comma
            id,a,b~1,72,75~2,80,78~3,65,70              @               @ --columns a,b
            subject,d~7,-3~8,2~9,-5                     @               @ --column d
            a,b~72,75~80,78~NA,9~65,70                  @ --columns a,b @ --missing skip
            a,b~72,75~80,78~9~65,70                     @ --columns a,b --missing skip @ --ragged
            a,b~72,75~80,78~65,70~Source: survey, 2020, p. 3 @ --columns a,b @ --ignore-lines 5
            Pulse~72,75~80,78~65,70                     @ --columns 1,2 @ --ignore-lines 1
            My pulse study~172 175~180 178~165 170      @ --columns 1,2 @ --ignore-lines 1-1
            a>b~2>72>75~5>80>78~9>65>70                 @ --columns a,b @ --row-names yes
            a,b~72,75,3~80,78,-2~65,70,5                @ --columns a,b @ --row-names no
            a>b~1>72>75~2>80>78~3>65>70                 @ --columns a,b --ragged @ --row-names yes
            2019,2020~72,75~80,78~65,70                 @ --columns 1,2 @ --header yes
            Pulse~2019,2020~72,75~80,78~65,70           @ --columns 1,2 @ --header yes --ignore-lines 1-1
            10,20~7.2,7.5~8,7.8~6.5,7                   @ --columns 1,2 @ --header yes
            0,1~72,75~80,78~65,70                       @ --columns 0,1 @ --header yes
            subject,1,2~A,72,75~B,80,78~C,65,70         @ --columns 2,3 @ --header yes
            0,30~72,75~80,78~65,70                      @ --columns 1,2 @ --header yes
            0  -3~1  2~2  -5~dtype: int64               @ --ignore-lines 4 @ --column 2
            n,a,b~A,72,75~B,80,78~C,65,70~,72.33,74.33  @ --columns a,b @ --totals skip
            2019~-3~2~-5                                @               @ --header yes
            a,b~(1),(2)~72,75~80,78~65,70               @ --columns a,b @ --ignore-lines 2
            n,a,b~A,72,75~B,80,78~C,65,70~Avg,72.3,74.3 @ --columns a,b @ --totals skip
            id,a,b~1,72,75~2,80,78~3,65,70~Mean,72,74   @ --columns a,b @ --totals skip
            n,a,b~A,72,75~B,80,78~D,,9~E,9,~C,65,70~Mean,56.5,58 @ --columns a,b --missing skip @ --totals skip
            """)
    void followingTheRemedyGivesTheTruePValue(String file, @Nullable String flags, String remedy) {
        assertThat(pValue(file, flags, 2).err.toString())
                .contains(remedy)
                .doesNotContain("--format list", "--missing zero", "pisinger");
        assertThat(pValue(file, flags == null ? remedy : flags + " " + remedy, 0)
                        .out
                        .toString())
                .contains(THREE_PAIRS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            n,w~a,45kg~b,30~c,25             @ power - --quota 50     @ --ignore-lines
            n,w~a,30~b,45%~c,25              @ power - --quota 50     @ --ignore-lines
            n,w~a,3~b,four~c,2               @ count - --capacity 5   @ --ignore-lines
            n,w~a,3~b,#DIV/0!~c,2            @ count - --capacity 5   @ --ignore-lines
            Ann,12kg~Bob,3~Cy,4              @ count - --capacity 5   @ --ignore-lines
            3x~4~5                           @ count - --capacity 5   @ --ignore-lines
            n,w~a,1~b,1,200~c,3              @ count - --capacity 5   @ --ignore-lines
            n,w~a,1~b,1,200~c,3              @ count - --capacity 5   @ --ragged
            n,w~a,1,200~b,3,400              @ count - --capacity 5   @ --ragged
            a b c~1 2 3~4 6~7 8 9            @ pvalue - --columns a,b @ --ragged
            id,w~1,40~2,35                   @ power - --quota 50     @ --format list
            1 40~2 35                        @ power - --quota 30     @ pisinger
            0  -3~1  2~2  -5~dtype: int64    @ pvalue -               @ --columns 1,2
            120 118                          @ pvalue -               @ pisinger
            a b~1 72 75~2 80 78              @ pvalue - --columns 1,2 @ --ragged
            """)
    void aRemedyThatWouldMisleadIsNotOffered(String file, String command, String flag) {
        assertThat(run(file, command, 2).err.toString()).doesNotContain(flag);
    }

    private static CapturedTerminal pValue(String file, @Nullable String flags, int status) {
        return run(file, "pvalue - --alternative greater" + (flags == null ? "" : " " + flags), status);
    }

    private static CapturedTerminal run(String file, String command, int status) {
        CapturedTerminal shell = new CapturedTerminal(file.replace('~', '\n').replace('>', '\t') + "\n", false);
        assertThat(shell.run(command)).as("%s%s", shell.out, shell.err).isEqualTo(status);
        return shell;
    }
}
