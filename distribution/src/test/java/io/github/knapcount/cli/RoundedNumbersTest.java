package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints whole multiples of a step as other programs do, and expects what enumerating the whole numbers gives. */
class RoundedNumbersTest {
    private static final int ITEMS = 9;
    private static final List<DoubleFunction<String>> PRINTERS = List.of(
            Double::toString,
            value -> digits(value, 15),
            value -> digits(value, 17),
            value -> digits(value, 19),
            value -> digits(100 + value - 100, 15),
            value -> Double.toString((float) value));

    /** The last has no common unit. */
    private static final double[] STEPS = {1.0 / 3, 0.1, 1.0 / 538, Math.PI / 10};

    private static String digits(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).toString();
    }

    private static CapturedTerminal run(String input, String command) {
        CapturedTerminal shell = new CapturedTerminal(input.replace(' ', '\n') + "\n", false);
        assertThat(shell.run(command)).as("%s: %s", command, shell.err).isZero();
        return shell;
    }

    private static List<String> field(String name, String input, String command) {
        return Pattern.compile("\"" + name + "\" : \"([^\"]*)\"")
                .matcher(run(input, command + " --json").out.toString())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, ITEMS).mapToObj(row).collect(Collectors.joining(" "));
    }

    private static long subsets(long[] values, LongPredicate bySum) {
        return IntStream.range(0, 1 << values.length)
                .mapToLong(set -> IntStream.range(0, values.length)
                        .mapToLong(i -> (set >> i & 1) * values[i])
                        .sum())
                .filter(bySum)
                .count();
    }

    private static double twoSided(long[] values) {
        long tail = Math.min(subsets(values, sum -> sum <= 0), subsets(values, sum -> sum >= 0));
        return Math.min(1, 2.0 * (double) tail / (1 << values.length));
    }

    private static long[] signedRanks(long[] values) {
        long[] kept = Arrays.stream(values).filter(value -> value != 0).toArray();
        return Arrays.stream(kept)
                .map(value -> Long.signum(value)
                        * (1
                                + Arrays.stream(kept)
                                        .map(other -> 1 + Long.signum(Math.abs(value) - Math.abs(other)))
                                        .sum()))
                .toArray();
    }

    private static List<String> swings(long[] votes, long quota) {
        return IntStream.range(0, votes.length)
                .mapToObj(voter -> Long.toString(subsets(
                        IntStream.range(0, votes.length)
                                .filter(i -> i != voter)
                                .mapToLong(i -> votes[i])
                                .toArray(),
                        sum -> sum < quota && sum + votes[voter] >= quota)))
                .toList();
    }

    @Test
    void pValuesAreThoseOfTheExactFractions() {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        for (double step : STEPS) {
            for (DoubleFunction<String> printer : PRINTERS) {
                long[] first = random.longs(ITEMS, 0, 9).toArray();
                long[] second = random.longs(ITEMS, 0, 6).toArray();
                long[] exact = IntStream.range(0, ITEMS)
                        .mapToLong(i -> first[i] - second[i])
                        .toArray();
                String pairs = "a,b "
                        + rows(i -> printer.apply((double) first[i] * step) + ","
                                + printer.apply((double) second[i] * step));
                String differences = rows(i -> printer.apply((double) first[i] * step - (double) second[i] * step));
                for (String ranks : List.of("", " --ranks")) {
                    double expected = twoSided(ranks.isEmpty() ? exact : signedRanks(exact));

                    assertThat(Double.parseDouble(field("p", pairs, "pvalue - --columns a,b" + ranks)
                                    .get(0)))
                            .as(pairs + ranks)
                            .isEqualTo(expected);
                    assertThat(Double.parseDouble(
                                    field("p", differences, "pvalue -" + ranks).get(0)))
                            .as(differences + ranks)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void swingsAndCountsAreThoseOfTheExactFractions() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        for (double step : STEPS) {
            for (DoubleFunction<String> printer : PRINTERS) {
                long[] votes = random.longs(ITEMS, 1, 9).toArray();
                votes[0] += Math.floorMod(-Arrays.stream(votes).sum(), 12);
                long total = Arrays.stream(votes).sum();
                String weights = rows(i -> printer.apply((double) votes[i] * step));
                for (String tolerance : List.of("", " --tolerance 1e-5")) {
                    String power = "power -" + tolerance + " --quota ";

                    assertThat(field("swings", weights, power + "majority"))
                            .as(weights)
                            .isEqualTo(swings(votes, total / 2 + 1));
                    assertThat(field("swings", weights, power + "2/3"))
                            .as(weights)
                            .isEqualTo(swings(votes, total / 3 * 2));
                    assertThat(field("swings", weights, power + "75%"))
                            .as(weights)
                            .isEqualTo(swings(votes, total / 4 * 3));
                    assertThat(field("swings", weights, power + 10 * step))
                            .as(weights)
                            .isEqualTo(swings(votes, 10));
                }
                String count = "count - --tolerance 1e-5 --capacity " + 10 * step;

                assertThat(field("count", weights, count))
                        .containsExactly(Long.toString(subsets(votes, sum -> sum <= 10)));
                assertThat(field("count", weights, count + " --equal"))
                        .containsExactly(Long.toString(subsets(votes, sum -> sum == 10)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.30000000000000004 0.1 0.2                        | multiples of 1/10,
            0.0999999999999943 0.2 0.3                         | multiples of 1/10,
            0.0999999999767169 0.2 0.3                         | multiples of 1/10,
            5.551115123125783e-17 1 2                          | multiples of 1,
            0.33333334 0.6666667 1                             | multiples of 1/3,
            0.70000005 0.30000004 0.099999994                  | multiples of 1/10,
            0.3141592653589793 0.2718281828459045 1            | printed from floating point
            9007199254740993 9007199254740992 1                |
            1.000000000000000001 1 2                           |
            0.333333333333333333 0.333333333333333334 0.5      |
            1234567890123.45 1234567890123.44 0.01             |
            1234567.00000001 1234567 0.00000001                |
            0.1234567 0.2469134 0.3703701                      |
            1000.0001 1000.0002 999.9999                       |
            0.333 0.667 1                                      |
            """)
    void theDigitsDecide(String numbers, String note) {
        String text = run(numbers, "pvalue - --format list").out.toString();

        if (note == null) {
            assertThat(text).doesNotContain("Ties");
        } else {
            assertThat(text).contains(note);
        }
    }

    @Test
    void toleranceZeroIsLiteralAsCountIs() {
        String tenths = "0.1 0.2 -0.30000000000000004";

        assertThat(field("p", tenths, "pvalue - --alternative less")).containsExactly("0.6250000000");
        assertThat(field("p", tenths, "pvalue - --alternative less --tolerance 0"))
                .containsExactly("0.5000000000");
        assertThat(field("count", tenths, "count - --capacity 0 --equal")).containsExactly("1");
        assertThat(run("0.30000000000000004", "sample - --capacity 0.3 --tolerance 1e-9 --samples 50 --seed 1")
                        .out
                        .toString()
                        .lines())
                .contains("1");
    }

    @Test
    void tinyDifferencesAreNotTakenForZeros() {
        assertThat(field("p", "0.3141592653589793 1.2345678901234567e-30 2.718281828459045e-40", "pvalue - --ranks"))
                .containsExactly("0.2500000000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 1       | 66.67% | give --quota 2/3
            0.5 0.3 0.2 | 0.667  | give --quota 2/3
            50 30 20    | 66.6   | give --quota 2/3
            4 3 2       | 0.667  | share of the total, give 2/3
            4 3 2       | 0.6    | share of the total, give 60%
            4 3 2       | 2/3    |
            4 3 2       | 62.5%  |
            0.5 0.3 0.2 | 0.6    |
            """)
    void aDoubtfulQuotaGetsANotice(String weights, String quota, String notice) {
        String said = run(weights, "power - --quota " + quota).err.toString();

        if (notice == null) {
            assertThat(said).isEmpty();
        } else {
            assertThat(said).contains(notice);
        }
    }

    @Test
    void aVoterWhoNeverSwingsGetsZeroBesideIntervals() {
        String weights = LongStream.concat(
                        LongStream.of(1),
                        new SplittableRandom(Seeds.of(3))
                                .longs(200, 1, 1L << 30)
                                .map(weight -> 1000 * weight))
                .mapToObj(Long::toString)
                .collect(Collectors.joining(" "));

        assertThat(run(weights, "power - --quota 50000000000500").out.toString())
                .contains("certified")
                .containsPattern("(?m)^1 +1 +0.000 +0.000 +0$");
    }
}
