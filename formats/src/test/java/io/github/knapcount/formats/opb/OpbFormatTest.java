package io.github.knapcount.formats.opb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import io.github.knapcount.formats.scanning.FileHead;
import io.github.knapcount.testkit.seed.Seeds;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpbFormatTest {
    private final Random random = new Random(Seeds.of(1));

    @Test
    void aSubsetFitsExactlyWhenItsAssignmentSatisfiesTheConstraint() {
        for (int trial = 0; trial < 600; trial++) {
            int variables = 1 + random.nextInt(6);
            boolean header = random.nextBoolean();
            StringBuilder text = new StringBuilder(header ? "* #variable= " + variables + " #constraint= 1\n" : "");
            int highest = header ? variables : 0;
            if (random.nextBoolean()) {
                text.append("min:" + gap() + "-2 x" + variables + gap() + ";" + gap());
                highest = variables;
            }
            BigInteger[] sums = new BigInteger[1 << variables];
            Arrays.fill(sums, BigInteger.ZERO);
            int bits = new int[] {2, 5, 62, 63, 200}[random.nextInt(5)];
            for (int terms = 1 + random.nextInt(10); terms > 0; terms--) {
                BigInteger size = new BigInteger(bits, random);
                boolean minus = random.nextBoolean();
                boolean negated = random.nextBoolean();
                int variable = random.nextInt(variables);
                highest = Math.max(highest, variable + 1);
                text.append((minus ? "-" : "+") + size + gap() + (negated ? "~x" : "x") + (variable + 1) + gap());
                for (int mask = 0; mask < sums.length; mask++) {
                    if (((mask >> variable & 1) == 1) != negated) {
                        sums[mask] = minus ? sums[mask].subtract(size) : sums[mask].add(size);
                    }
                }
            }
            String relation = pick("<=", ">=", "=", "<", ">");
            BigInteger right = sums[random.nextInt(sums.length)].add(BigInteger.valueOf(random.nextInt(3) - 1));
            text.append(relation + gap() + right + gap() + ";" + gap());

            FileContents contents = read("f", text.toString());
            assertThat(contents.instance().size()).as("%s", text).isEqualTo(highest);
            assertThat(contents.names()).hasSize(highest).endsWith("x" + highest);
            for (int mask = 0; mask < 1 << highest; mask++) {
                boolean satisfied =
                        relation.indexOf("<=>".charAt(sums[mask].subtract(right).signum() + 1)) >= 0;
                assertThat(fits(contents, mask)).as("%s", text).isEqualTo(satisfied);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 x1 2 x2 >= 2;",
                "x1 + 2 x2 ≥ +2 ; * a remark",
                "+1*x1 +2*x2 > 1;",
                "* w is the weight\n* index of p\n−1 x1 −2 x2 <= −2;",
                "* xor is not used\n* weight 10 capacity 5\n* fix the bound\n* x1 is a tent\n1 x1 2 x2 >= 2;",
                "+1 a +2 b >= 2 ;",
                "a + 2*b >= 2;",
                "min: 1 Zoë ;\n+1 Zoë +2 _b.c >= 2 ;",
                "+1 x0 +2 x1 >= 2 ;",
                "+1 y[1,-2] +2 y(3) >= 2 ;",
                "max + 2 soft >= 2;",
                "+1 seat#1 +2 seat#2\n>= 2 ;",
                "max: 3 x1 x2 ;\n1 x1\n2 x2\n>= 2\n;"
            })
    void readsTheDialects(String text) {
        Instance instance = read("f", text).instance();
        assertThat(instance.size()).isEqualTo(2);
        assertThat(new BigDecimal[] {instance.weight(0), instance.weight(1), instance.capacity()})
                .extracting(BigDecimal::intValue)
                .containsExactly(-1, -2, -2);
    }

    @Test
    void amongOtherNamesANumberImpliesNoVariable() {
        FileContents contents = read("f", "* #variable= 5\n+1 x9 +2 y +4 x3 +8 x9 +16 x03 +32 x3 -1 ~y <= 7 ;");
        assertThat(contents.names()).containsExactly("x9", "y", "x3", "x03", "(unnamed 1)");
        assertThat(IntStream.range(0, 5).map(i -> contents.instance().weight(i).intValue()))
                .containsExactly(9, 3, 36, 16, 0);
        assertThat(contents.instance().capacity()).isEqualByComparingTo("8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n = 5;\na;1\n",
                "2019 quota = 12;\na;1\n",
                "x1,x2\n1,2\n",
                "x1;x2\n1;2\n",
                "x1 x2\n1 2\n",
                "*** tax ***\n5\n",
                "3 x1\n4 x2\n",
                "max: 5\n"
            })
    void leavesTablesAlone(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        assertThat(new OpbFormat().recognises(new FileHead("f", bytes, bytes.length)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 x1 >= 1;/1 x2 >= 1;                      | 2 | several constraints
            * #variable= 2 #constraint= 0              | 1 | no constraint
            min: 1 x1;                                 | 1 | no constraint
            * #variable= 2 #constraint= 2/1 x1 >= 1;   | 1 | header declares 2 constraints
            * #variable= 2 #equal= 1/1 x1 >= 1;        | 1 | header declares 1 equalities
            * #variable= 2/1 x1/1 x3 >= 1;             | 3 | x3 is beyond the 2 variables
            * #variable= 2/* #variable= 3/1 x1 >= 1;   | 2 | contradicts line 1
            * #variable= many/1 x1 >= 1;               | 1 | not a count
            * #variable= 99999999999/1 x1 >= 1;        | 1 | limit
            1 x99999999999999999999 >= 1;              | 1 | limit
            1 x1 x2 >= 1;                              | 1 | product
            1 x1 +2 x3/~x2 >= 1;                       | 2 | product
            * w 1 0.5/1 x1 >= 1;                       | 1 | literal weights
            1 x1 >= 1;/* p weight -1 0.5 0             | 2 | literal weights
            * p show 1 0/1 x1 >= 1;                    | 1 | projection
            /*ind 1 0/1 x1 >= 1;                       | 2 | projection
            soft: 5;/[2] 1 x1 >= 1;                    | 1 | soft constraints
            1 x1 >= 1;/[2] 1 x1 >= 1;                  | 2 | soft constraints
            1 x1 >= 1/                                 | 1 | truncated
            1 x1 +2 x2 +3                              | 1 | truncated
            min: 1 x1/1 x1 >= 1;                       | 2 | ends the objective
            1 x1 +1.5 x2 >= 1;                         | 1 | not an integer
            1 x1 + 2 >= 1;                             | 1 | a variable
            +1 a >= 1;/+1 b >= 1;                      | 2 | several constraints
            +1 x1 >= 1 <= 2;                           | 1 | several constraints
            +1 a b >= 1;                               | 1 | product
            +1e+3 a >= 1;                              | 1 | exponent
            +2 new-york +1 ohio >= 1;                  | 1 | minus or part of the name
            +2 a[1 +1 b >= 1;                          | 1 | brackets
            * #variable= 1/+1 a/+1 b >= 1;             | 3 | b is beyond the 1 variables
            * xor x1 x2 1/1 x1 +1 x2 >= 1;             | 1 | xor
            1 x1 +1 x2 >= 1; *XOR 1 -2                 | 1 | xor
            1 x1 +1 x2 >= 1;/# xor x1 x2               | 2 | xor
            /# xor x1 x2/1 x1 +1 x2 >= 1;              | 2 | xor
            ** c xor ~x1 x2/1 x1 +1 x2 >= 1;           | 1 | xor
            * x 1 -2 0/1 x1 +1 x2 >= 1;                | 1 | xor
            * xor ann bob/+1 ann +1 bob >= 1;          | 1 | xor
            * xor cy ann 1/+1 ann +1 bob >= 1;         | 1 | xor
            * #variable= 2 #xor= 1/1 x1 >= 1;          | 1 | xor
            * w ~ann 0.5/+1 ann +1 bob >= 1;           | 1 | literal weights
            * weight x1 0.5/1 x1 >= 1;                 | 1 | literal weights
            * ind ann 0/+1 ann +1 bob >= 1;            | 1 | projection
            * vp 1 0/1 x1 >= 1;                        | 1 | projection
            * #variable= 1/preserved: x1 ;/1 x1 >= 1;  | 2 | projection
            * assume -x1/1 x1 >= 1;                    | 1 | assumptions
            1 x1 != 1;                                 | 1 | '!=' is not supported
            """)
    void refusesByNameWithTheLine(String lines, int line, String cause) {
        assertThatThrownBy(() -> read("f", lines.replace("/", "\r\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line " + line + ":", cause);
    }

    @Test
    void aCoefficientMayHaveAsManyDigitsAsAnyNumber() {
        String digits = "1" + "0".repeat(InputLimits.NUMBER_LENGTH - 1);
        assertThat(read("f", digits + " x1 <= 1;").instance().weight(0).precision())
                .isEqualTo(InputLimits.NUMBER_LENGTH);
        assertThatThrownBy(() -> read("f", digits + "0 x1 <= 1;")).hasMessageContaining("limit");
    }

    @Test
    void everyCutBeforeTheLastSemicolonIsRefused() {
        String text = "* #variable= 12 #constraint= 1\nmin: 1 x1;\n+10 x1 -25 ~x12 >= -15 ;";
        for (int length = 0; length < text.length(); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> read("f.opb", cut)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void damagedFilesYieldOnlyResultsAndClearErrors() {
        String alphabet = "x~+-*#;:=<>[]. \n\r0129e_≥\u001bé\ud83d";
        int results = 0;
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder text =
                    new StringBuilder("* #variable= 30 #constraint= 1\nmin: 1 x1;\n+10 x1 -25 ~x12 +3 x2 >= -15 ;\n");
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int letter = random.nextInt(alphabet.length());
                text.replace(at, at + random.nextInt(3), alphabet.substring(letter, letter + random.nextInt(2)));
            }
            try {
                FileContents contents = read("f.opb", text.toString());
                assertThat(contents.names()).hasSize(contents.instance().size());
                results++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("f.opb").hasMessageContaining("; ");
            }
        }
        assertThat(results).isBetween(100, 3900);
    }

    private static boolean fits(FileContents contents, int mask) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int item = 0; item < contents.instance().size(); item++) {
            sum = (mask >> item & 1) == 1 ? sum.add(contents.instance().weight(item)) : sum;
        }
        int order = sum.compareTo(contents.instance().capacity());
        return contents.isEquality() ? order == 0 : order <= 0;
    }

    private String gap() {
        return pick("", "", " ", " ", "\t", "\n", "\r\n", "\n* a remark; x9 >= 1\n");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static FileContents read(String name, String text) {
        return new InstanceReader()
                .read(
                        name,
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                        new ReadRequest(Optional.empty(), OptionalInt.empty()));
    }
}
