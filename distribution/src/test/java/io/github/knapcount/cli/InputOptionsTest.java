package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** In the files below, {@code ~} ends a line and {@code >} is a tab. */
class InputOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            state,votes~AL,9~AK,3                       @ 9 3            @ AL/AK
            AL,9~AK,3                                   @ 9 3            @ AL/AK
            item;weight~a;1,25~b;2,5                    @ 1.25 2.5       @ a/b
            w>name~1.5>New York~2>Ohio                  @ 1.5 2          @ New York/Ohio
            name  w~"New York"  29~Ohio>18 # note       @ 29 18          @ New York/Ohio
            name w~a 1,5~b 2,25                         @ 1.5 2.25       @ a/b
            name,w~Item 1,5~Item 2,25                   @ 5 25           @ Item 1/Item 2
            name, w~"a, b", "1,200.5"~c, "3,400"        @ 1200.5 3400    @ a, b/c
            sep=;~name;w~a;1.200~b;3,5                  @ 1200 3.5       @ a/b
            Votes in 2020~~state,votes~AL,9~,~AK,3      @ 9 3            @ AL/AK
            Report,~,~state,votes,~AL,9,~AK,3,          @ 9 3            @ AL/AK
            Report, final~state;votes~AL;9~AK;3         @ 9 3            @ AL/AK
            Votes, by state~~state,votes~AL,9~AK,3      @ 9 3            @ AL/AK
            `# a "b~name,w~# c,7~a,1~#note~b,2`         @ 1 2            @ a/b
            name,w~5" nail,1~Seat #2,2                  @ 1 2            @ 5" nail/Seat #2
            name,w,note~a,1,~b,2,                       @ 1 2            @ a/b
            4,4,4,2,2,1                                 @ 4 4 4 2 2 1    @
            4, 4, 2,                                    @ 4 4 2          @
            100,200,300                                 @ 100 200 300    @
            1,5;2;3                                     @ 1.5 2 3        @
            1,5 2,5 3                                   @ 1.5 2.5 3      @
            Weights~4,4,2                               @ 4 4 2          @
            weight~3~4                                  @ 3 4            @
            weight in kg~3~4                            @ 3 4            @
            My parcels~~kg~3~4                          @ 3 4            @
            weight,~3,~4,                               @ 3 4            @
            weight~1,5~2,5~3,5                          @ 1.5 2.5 3.5    @
            1,25~2,5~2,75                               @ 1.25 2.5 2.75  @
            1,200~3,5~7                                 @ 1.2 3.5 7      @
            1,200~3.5                                   @ 1200 3.5       @
            1.200~3.400                                 @ 1.2 3.4        @
            1.200~3.400.000                             @ 1200 3400000   @
            1'200~−3~"4"~5\u202f600                     @ 1200 -3 4 5600 @
            1 200~950~3 400                             @ 1200 950 3400  @
            12 000~5 400                                @ 12000 5400     @
            1 200,5~3 400,25                            @ 1200.5 3400.25 @
            n,w~a,45.5%~b,30 %~c,0                      @ 45.5 30 0      @ a/b/c
            n,w~a,"$1,200.50"~b,($3)~c,$(4)             @ 1200.5 -3 -4   @ a/b/c
            n,w~a,-$1~b,$-2~c,$ 3                       @ -1 -2 3        @ a/b/c
            n;w~a;1.200,50 €~b;-3,00 €                  @ 1200.5 -3      @ a/b
            12,50 kr~1 300,00 kr                        @ 12.5 1300      @
            n,w~a," $1.50 "~b," $-   "                  @ 1.5 0          @ a/b
            Ann,2000~Bob,150~Cy,90                      @ 2000 150 90    @ Ann/Bob/Cy
            EUR 12~USD 30                               @ 12 30          @ EUR/USD
            (3.25)~4~5                                  @ -3.25 4 5      @
            12,34,567~5,00,000~900                      @ 1234567 500000 900 @
            10,20,300                                   @ 10 20 300      @
            １２．５~－４~１，２００                    @ 12.5 -4 1200   @
            [4, 4, 2]                                   @ 4 4 2          @
            [100,200]                                   @ 100 200        @
            [~  1.5,~  2~]                              @ 1.5 2          @
            w <- c(4, 2,~ 1)                            @ 4 2 1          @
            array([4., 2.])                             @ 4 2            @
            [ 4  2 10]                                  @ 4 2 10         @
            (100,200,300)                               @ 100 200 300    @
            [1] 4 4 2~[4] 7                             @ 4 4 2 7        @
            [draft] parcels~~n,w~a,1~b,2                @ 1 2            @ a/b
            | n | w |~|:--|--:|~| **a** | 1 |~| b | 2 | @ 1 2            @ a/b
            In 2 rows:~~n | 2020~--|--~a | 1~b | 2~~Up 5 @ 1 2           @ a/b
            +--+--+~|n |w |~+--+--+~|a |1 |~+--+--+     @ 1              @ a
            ,w~0,5~1,7                                  @ 5 7            @
            "x"~"1",72~"2",80                           @ 72 80          @
            "n" "w"~"1" "a" 5,5~"2" "b" 7               @ 5.5 7          @ a/b
            `   state  w~New York 29~    Ohio 18`       @ 29 18          @ New York/Ohio
            `            w~Mazda RX4 110~Fiat 128   66` @ 110 66         @ Mazda RX4/Fiat 128
            `    x~1 120~2 130~3 125`                   @ 120 130 125    @
            n,w~Max,2~Ann,1~All,9~SD,3                  @ 2 1 9 3        @ Max/Ann/All/SD
            votes~1 200~3 400                           @ 1200 3400      @
            """)
    void readsAnOrdinaryFileUnaided(String file, String weights, @Nullable String names) {
        FileContents contents = read(file, "");
        assertThat(weights(contents)).isEqualTo(weights);
        assertThat(contents.names()).isEqualTo(names == null ? List.of() : List.of(names.split("/")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            7~1,200                          @ 2 @ --decimal point    @ 7 1200
            7~1,200                          @ 2 @ --decimal comma    @ 7 1.2
            n;w~a;1.200~b;7                  @ 2 @ --decimal comma    @ 1200 7
            1,5                              @ 1 @ --separator comma  @ 1 5
            1,5~2,7~3,9                      @ 1 @ --decimal comma    @ 1.5 2.7 3.9
            a 1,5~b 2,5                      @ 1 @ --separator blank  @ 1.5 2.5
            a 1,5~b 2,5                      @ 1 @ --separator comma  @ 5 5
            2 200~3 400                      @ 2 @ --separator none   @ 2200 3400
            100 200 300~400 500 600~7        @ 1 @ --format list      @ 100 200 300 400 500 600 7
            1,2,3~4,5,6                      @ 1 @ --format list      @ 1 2 3 4 5 6
            a,b~1,2~3,4                      @ 1 @ --column b         @ 2 4
            a,b~1,2~3,4                      @ 1 @ --column 1         @ 1 3
            a,b~1,2~3,4x                     @ 1 @ --column A         @ 1 3
            a,b~1,2~3,four                   @ 1 @ --column a         @ 1 3
            a,b~1,2kg~3,4kg                  @ 1 @ --column a         @ 1 3
            id,w~1,~2,                       @ 1 @ --column id        @ 1 2
            n,w~a,1~b,~c,NA                  @ 3 @ --missing skip     @ 1
            n,w~a,~b,2                       @ 2 @ --missing zero     @ 0 2
            w~1~""~2                         @ 3 @ --missing skip     @ 1 2
            1~#N/A~2                         @ 2 @ --missing zero     @ 1 0 2
            n,w,note~a,1,x~b,2               @ 3 @ --ragged           @ 1 2
            n,w~a,1,x~b,3,y                  @ 1 @ --row-names no     @ 1 3
            n,w~a,1~b,2,x~c,3                @ 3 @ --ragged           @ 1 2 3
            n,w~a,$1.200~b,$7                @ 2 @ --decimal comma    @ 1200 7
            Team,2019~A,40~B,35              @ 1 @ --header yes       @ 40 35
            n,w~a,4~b,3~All,7~c,2~d,6~All,8  @ 4 @ --totals skip      @ 4 3 2 6
            n,w~All,9~a,4~b,5                @ 2 @ --totals skip      @ 4 5
            n,w~a,1~b,2~c,7~Mean,3.33~SD,3.2 @ 5 @ --totals skip      @ 1 2 7
            n,w~a,1~b,2~c,7~Max,7~Median,2   @ 5 @ --totals skip      @ 1 2 7
            n,w~a,1~b,2~Max,9~Average,4      @ 5 @ --totals skip      @ 1 2 9
            n,w~a,33.3~b,33.3~c,33.3~All,100 @ 5 @ --totals skip      @ 33.3 33.3 33.3
            n,w~a,1~b,2~,3                   @ 4 @ --totals skip      @ 1 2
            n,w~,kg~a,1~b,2                  @ 2 @ --ignore-lines 2   @ 1 2
            n,w~a,1~b,2~Total,3              @ 4 @ --totals skip      @ 1 2
            n,w~a,1~b,2~Total,3              @ 4 @ --totals keep      @ 1 2 3
            n,w~a,1~b,2~,3                   @ 4 @ --ignore-lines 4   @ 1 2
            n,w~#1 seed,5~b,2                @ 2 @ --comments no      @ 5 2
            n,w~#a,5~b,2                     @ 2 @ --comments yes     @ 2
            state,2020~AL,9~AK,3             @ 1 @ --header yes       @ 9 3
            n,w~a~b,2~c,3                    @ 2 @ --ignore-lines 2   @ 2 3
            a,1O~b,2~c,3                     @ 1 @ --header yes       @ 2 3
            a,four~b,2~c,3                   @ 1 @ --header yes       @ 2 3
            Item A,NA~Item B,2~Item C,3      @ 1 @ --header no --missing skip @ 2 3
            p1,oops~p2,2~p3,3                @ 1 @ --header yes       @ 2 3
            Votes~~n,x,votes~a,1,2~b,3,4     @ 3 @ --column votes     @ 2 4
            a,~b,2~c,3                       @ 1 @ --ignore-lines 1   @ 2 3
            a~b,2~c,3                        @ 1 @ --ignore-lines 1   @ 2 3
            weight~oops~4~5                  @ 2 @ --ignore-lines 2   @ 4 5
            3~4~note~5                       @ 3 @ --ignore-lines 3   @ 3 4 5
            """)
    void aDoubtNamesTheLineAndTheFlagThatSettlesIt(String file, int line, String flag, String weights) {
        assertThatThrownBy(() -> read(file, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line " + line + ":", flag.split(" ", -1)[0]);
        assertThat(weights(read(file, flag))).isEqualTo(weights);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            w,n~1,"a~2,b~3,c          @                   @ line 2: a quote is never closed
            w,n~1,"a~2,"b~3,c         @                   @ line 2: a quote is unclosed
            w>n~1>"a~2>b              @                   @ line 2: a quote is never closed
            1.5~2,5~3                 @                   @ line 2: '2,5' does not fit
            n,w~a,$1~b,€2             @                   @ line 3: '€2' has the sign '€'
            n,w~a,45%~b,0.3           @                   @ line 3: '0.3' has no unit
            n,w~a,-1~b,(2)            @                   @ meaning of parentheses
            n,w~a,"1,23,45"~b,2       @                   @ found '1,23,45'
            [1, 2                     @                   @ before its list is closed
            [[1, 2], [3, 4]]          @ --column 1        @ line 1
            [1,200, 3]                @                   @ in several ways
            [1 2 ... 9]               @                   @ were left out
            n w~a 1~... ...~z 2       @ --missing skip    @ rows were left out
            n w~a 1~b 2~# i 8 more rows @                 @ were not printed
            a|b~--|--~x|1~~c|d~--|--~y|2 @ --missing skip @ a second table
            3,4,four,5                @                   @ found 'four'
            name,w                    @                   @ line 1
            a,a~1,2                   @ --column a        @ several columns are named 'a'
            a,b~1,2                   @ --column c        @ choose among 'a', 'b'
            1~2                       @ --decimal dot     @ choose from point, comma
            1~2                       @ --ignore-lines 3-2 @ such as 1-3,7
            1~2~x\033[2J              @                   @ 'x<U+001B>[2J'
            """)
    void refuses(String file, @Nullable String flags, String message) {
        assertThatThrownBy(() -> read(file, flags == null ? "" : flags))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPairStaysAlignedWhenRowsAreLeftOut() {
        List<FileContents> pair = parse("--missing skip --name-column id")
                .readMeasurements(
                        terminal("id,x,pre,post~1,u,1.5,2~2,v,,3~3,w,4,NA~4,z,5,6"),
                        columns("post,3"),
                        List.of(),
                        Purpose.PAIRS);
        assertThat(pair).extracting(InputOptionsTest::weights).containsExactly("2 6", "1.5 5");
        assertThat(pair.get(1).names()).containsExactly("1", "4");
        assertThat(parse("").readMeasurements(terminal("1,5~2,7"), columns("1,2"), List.of(), Purpose.PAIRS))
                .extracting(InputOptionsTest::weights)
                .containsExactly("1 2", "5 7");
    }

    private static Option columns(String names) {
        Option columns = Option.valued("--columns", "A,B", "Two columns.");
        CommandSpec spec = CommandSpec.create();
        Option.declare(spec, columns);
        new CommandLine(spec).parseArgs("--columns", names);
        return columns;
    }

    private static FileContents read(String file, String flags) {
        return parse(flags).read(terminal(file));
    }

    private static Terminal terminal(String file) {
        return new CapturedTerminal(file.replace('~', '\n').replace('>', '\t') + "\n", false).terminal;
    }

    private static InputOptions parse(String flags) {
        InputOptions options = new InputOptions(Purpose.ITEMS);
        CommandSpec spec = CommandSpec.create();
        options.declare(spec);
        new CommandLine(spec).parseArgs(("- " + flags).split(" "));
        return options;
    }

    private static String weights(FileContents contents) {
        return IntStream.range(0, contents.instance().size())
                .mapToObj(item ->
                        contents.instance().weight(item).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }
}
