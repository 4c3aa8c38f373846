package io.github.knapcount.formats.detection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.testkit.seed.Seeds;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceReaderTest {
    private static final ReadRequest DETECT = new ReadRequest(Optional.empty(), OptionalInt.empty());
    private static final String CSV =
            "knapPI_1_3_100_1\nn 3\nc 50\nz 15\ntime 0.00\n1,7,10,1\n2,8,25,1\n3,9,30,0\n-----\n";

    /** The weights 10, 25 and 30 under the capacity 50. */
    record Sample(String format, String file, String text) {}

    static List<Sample> samples() {
        return List.of(
                new Sample("pisinger", "knapPI_1_3_100_1", "3 50\n7 10\n8 25\n9 30\n"),
                new Sample("pisinger-csv", "all.csv", CSV),
                new Sample("jooken", "n_3_c_50_g_2.in", "3\n0 7 10\n1 8 25\n2 9 30\n50\n"),
                new Sample("kplib", "s000.kp", "\n3\n50\n\n7 10\n8 25\n9 30\n"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void detectsABenchmarkFormatHoweverItIsSaved(Sample sample) {
        String text = sample.text();
        for (String saved : List.of(
                text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", " \n\n"),
                text.replace(" ", "\t"),
                "\uFEFF# a comment\n" + text)) {
            FileContents contents = read("input", saved, DETECT);
            assertThat(contents.format()).isEqualTo(sample.format());
            assertThat(contents.statesCapacity()).isTrue();
            assertThat(contents.instance().capacity()).isEqualByComparingTo("50");
            assertThat(weights(contents)).isEqualTo("10 25 30");
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void refusesEveryTruncation(Sample sample) {
        String text = sample.format().equals("pisinger") ? "100 50\n" + "7 10\n".repeat(100) : sample.text();
        for (int length = 0; length < text.length() - 1; length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> read(sample.file(), cut, DETECT), "cut to %s", cut)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(sample.file());
        }
    }

    @Test
    void aSmallPisingerFileMayEndWithoutALineEndOrWithFlags() {
        assertThat(weights(read("f1_l-d_kp_2_50", "2 50\n7 10\n8 2.5", DETECT))).isEqualTo("10 2.5");
        assertThat(weights(read("input", "2 50\n7 10\n8 25\n1 0\n", DETECT))).isEqualTo("10 25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3\n-0.5\n2e3\n0",
                "3 -.5 2E+3 0\n",
                "# kg\n+3 # first\n\n -5e-1\r\n2000.\n-0\n",
                "\n3\n-0.5\n\n2000\n0\n"
            })
    void readsAPlainList(String text) {
        FileContents contents = read("input", text, DETECT);
        assertThat(weights(contents)).isEqualTo("3 -0.5 2000 0");
        assertThat(contents.statesCapacity()).isFalse();
    }

    @Test
    void namingTheListFormatMakesEveryNumberAWeight() {
        assertThat(weights(read("input", "1 5\n2 7\n", new ReadRequest(Optional.of("list"), OptionalInt.empty()))))
                .isEqualTo("1 5 2 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", " "})
    void readsAcrossManyBuffers(String separator) {
        Random random = new Random(Seeds.of(2));
        List<BigInteger> values = Stream.generate(() -> new BigInteger(random.nextInt(140), random))
                .limit(60_000)
                .toList();
        String text = values.stream().map(BigInteger::toString).collect(Collectors.joining(separator));
        Instance instance = read("input", text, DETECT).instance();
        assertThat(IntStream.range(0, instance.size())
                        .mapToObj(instance.integerWeights()::get)
                        .toList())
                .isEqualTo(values);
        assertThatThrownBy(() -> read("input", text + separator + "x", DETECT))
                .hasMessageContaining("line " + (separator.equals(" ") ? 1 : values.size() + 1) + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/4/four/5/                 | line 3: expected a weight but found 'four'
            3/1e999999999/              | line 2: '1e999999999' has an exponent
            3//1,200/                   | line 3: '1,200' may have decimals or grouped thousands
            3/4/5/12kg/                 | line 4: expected a weight but found '12kg'
            3/4/5/1 20/                 | line 4: expected a weight but found '1 20'
            1 2 3/4 5 6/                | line 1: several columns contain numbers
            3 50/7 10/                  | line 2: this pisinger file ends after 1 of its 3 items
            1 50/7 10/8 25/             | line 3: this pisinger file continues
            3 50/7 1/8 2/9 3/0 1        | line 5: this pisinger file ends after 2 of its 3 solution flags
            2000000000 50/7 10/         | ends after 1 of its 2000000000 items
            2.5 50/7 10/                | line 1: the number of items must be a whole number
            2/0 7 10/1 8 25/            | line 3: this jooken file ends before the capacity
            /200/9906//84               | line 5: the weight is missing
            2/50/7 10/8 25 1/           | line 4: unexpected '1'
            //                          | contains no weights
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read("input", lines.replace('/', '\n'), DETECT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {100_001, 2_000_000})
    void refusesAnEndlessNumber(int digits) {
        assertThatThrownBy(() -> read("input", "1\n" + "7".repeat(digits), DETECT))
                .hasMessageContainingAll("line 2", "limit of 100000 digits");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void readsUtf16WithOrWithoutItsMark(Charset charset) {
        String text = "# größe\r\n" + "2.5\r\n".repeat(5000);
        InstanceReader reader = new InstanceReader();
        assertThat(reader.read("input", new ByteArrayInputStream(("\uFEFF" + text).getBytes(charset)), DETECT)
                        .instance()
                        .totalWeight())
                .isEqualByComparingTo("12500");
        assertThat(reader.read("input", new ByteArrayInputStream(text.getBytes(charset)), DETECT)
                        .instance()
                        .totalWeight())
                .isEqualByComparingTo("12500");
    }

    @Test
    void severalInstancesNeedAChoice() {
        String two = CSV + "\n" + CSV.replace("25", "26");
        assertThatThrownBy(() -> read("input", two, DETECT)).hasMessageContainingAll("2 instances", "--instance");
        assertThat(weights(read("input", two, instance(2)))).isEqualTo("10 26 30");
        assertThatThrownBy(() -> read("input", two, instance(3))).hasMessageContaining("no instance 3");
        assertThatThrownBy(() -> read("input", "1\n", instance(2))).hasMessageContaining("no instance 2");
        assertThatThrownBy(() -> read("input", two.substring(0, two.length() - 12), instance(1)))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void damageGivesAResultOrAnInputError(Sample sample) {
        Random random = new Random(Seeds.of(3));
        String alphabet = "019 \n\r,.-e#x\0";
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder(sample.text());
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            }
            try {
                FileContents contents = read("input", text.toString(), DETECT);
                assertThat(contents.statesCapacity())
                        .isEqualTo(!List.of("list", "table").contains(contents.format()));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("input").hasMessageContaining(";");
            }
        }
    }

    private static ReadRequest instance(int number) {
        return new ReadRequest(Optional.empty(), OptionalInt.of(number));
    }

    private static FileContents read(String file, String text, ReadRequest options) {
        return new InstanceReader().read(file, new ByteArrayInputStream(text.getBytes(UTF_8)), options);
    }

    private static String weights(FileContents contents) {
        return IntStream.range(0, contents.instance().size())
                .mapToObj(contents.instance()::weight)
                .map(BigDecimal::stripTrailingZeros)
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }
}
