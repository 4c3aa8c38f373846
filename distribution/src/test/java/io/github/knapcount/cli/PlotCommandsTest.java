package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the points of plots with enumeration, and checks that a plot harms neither the answer nor a file. */
class PlotCommandsTest {
    private static final double[] VALUES = {2.5, -1.5, 7, 4, 0.5, -3, 6, 4};
    private static final String LIST =
            Arrays.stream(VALUES).mapToObj(Double::toString).collect(Collectors.joining("\n"));
    private static final String SAMPLES = "v,g\n"
            + IntStream.range(0, VALUES.length)
                    .mapToObj(i -> VALUES[i] + (i < 3 ? ",a\n" : ",b\n"))
                    .collect(Collectors.joining());
    private static final Pattern ROW = Pattern.compile("<tr><td>(.*?)</td><td>(.*?)</td><td>(.*?)</td></tr>");
    private static final double TIE = 1e-9;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count - --capacity 6                  | -1 | true  | 0    | false
            count - --at-least 12                 | -1 | false | 0    | false
            count - --at-least 2 --capacity 6     | -1 | true  | 0    | false
            count - --capacity 17 --equal         | -1 | false | 0    | false
            count - --capacity 6 --size 3         | 3  | true  | 0    | false
            count - --at-least 9 --size 5         | 5  | false | 0    | false
            count - --capacity 6 --tolerance 0.5  | -1 | true  | 0.5  | false
            tail - --below 3,5                    | -1 | true  | -0.1 | true
            tail - --above 20                     | -1 | false | -0.1 | true
            tail - --quantile 1%                  | -1 | true  | 0    | true
            """)
    void pointsOfSumsAreTrue(String command, int size, boolean rising, double slack, boolean share) throws IOException {
        double shift = rising ? -slack : slack;
        double[] sums = enumerate(size, mask -> sum(VALUES, mask) + shift);
        assertCurve(plot(LIST, command), sums, rising, share);
    }

    @Test
    void aConstraintIsDrawnAsItWasWritten() throws IOException {
        double[] sides = IntStream.range(0, 16)
                .mapToDouble(mask -> sum(new double[] {3, 5, -2, 7}, mask ^ 2))
                .toArray();
        String page = plot("+3 x1 +5 ~x2 -2 x3 +7 x4 > 7 ;", "count - --format opb");
        assertCurve(page, sides, false, false);
        assertThat(page).contains("left side is at least", "\"tip\":\"At 8\\n7 (exact)");
    }

    @Test
    void unlimitedItemsAreDrawnBeyondTheCapacity() throws IOException {
        double[] sums = IntStream.range(0, 900)
                .mapToDouble(both -> 3 * Math.floorDiv(both, 30) + 5 * (both % 30))
                .toArray();
        assertCurve(plot("3\n5\n", "count - --up-to unlimited --capacity 40"), sums, true, false);
    }

    @ParameterizedTest
    @CsvSource({"greater, false", "less, true"})
    void pointsOfTestsAreTrue(String alternative, boolean rising) throws IOException {
        String pairs = "pvalue - --alternative " + alternative;
        double[] shifted = Arrays.stream(VALUES).map(value -> value - 0.25).toArray();
        double[] signed = enumerate(-1, mask -> sum(shifted, mask) - sum(shifted, ~mask));
        assertCurve(plot(LIST, pairs + " --mu 0.25"), signed, rising, true);
        double[] sizeRanks = ranks(Arrays.stream(VALUES).map(Math::abs).toArray());
        assertCurve(plot(LIST, pairs + " --ranks"), enumerate(-1, mask -> sum(sizeRanks, mask)), rising, true);

        String samples = pairs + " --column v --by g";
        double[] means = enumerate(3, mask -> sum(VALUES, mask) / 3 - sum(VALUES, ~mask) / 5);
        assertCurve(plot(SAMPLES, samples), means, rising, true);
        double[] u = enumerate(3, mask -> sum(ranks(VALUES), mask) - 6);
        assertCurve(plot(SAMPLES, samples + " --ranks"), u, rising, true);
    }

    @Test
    void csvWithoutAThresholdHasThePlotsPoints() throws IOException {
        List<String> drawn = rows(plot(LIST, "tail - --output csv")).stream()
                .map(row -> number(row.group(1)) + " " + number(row.group(2)))
                .toList();
        CapturedTerminal terminal = new CapturedTerminal(LIST, false);
        assertThat(terminal.run("tail - --output csv")).isZero();
        assertThat(terminal.out.toString().lines().skip(1).map(line -> line.split(",", -1)))
                .map(cells -> number(cells[0]) + " " + number(cells[3]))
                .hasSizeGreaterThan(20)
                .isEqualTo(drawn);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0       | count - --capacity 0
            5       | count - --capacity=-1e40
            5;6     | count - --capacity 3 --size 0
            0;0     | pvalue -
            3;3;3   | pvalue - --ranks
            1e400;3 | tail - --at-least 2
            1;2     | tail - --probability 0 --at-most 1
            7       | power - --quota 7 --index shapley
            0;1;1e9 | power - --quota majority
            """)
    void degenerateInputsHaveAPlace(String weights, String command) throws IOException {
        String page = plot(weights.replace(';', '\n'), command);
        assertThat(page.substring(0, page.indexOf("<footer>"))).doesNotContain("NaN", "Infinity");
        assertThat(rows(page)).isNotEmpty();
    }

    @Test
    void manyVotersShareMarks() throws IOException {
        String votes = IntStream.rangeClosed(1, 3000)
                .mapToObj(voter -> Integer.toString(1000 + voter))
                .collect(Collectors.joining("\n"));
        assertThat(rows(plot(votes, "power - --quota majority"))).hasSizeBetween(100, 800);
    }

    @Test
    void badPathsAreRefusedBeforeTheWorkAndLeaveNoTrace() throws IOException {
        Path input = Files.writeString(folder.resolve("in.html"), "1\n2\n");
        Path link = Files.createLink(folder.resolve("link.html"), input);
        Path directory = Files.createDirectory(folder.resolve("folder.html"));
        String count = "count " + input + " --capacity 1 --plot ";
        assertRefused(count + input, "is the input file");
        assertRefused(count + link, "is the input file");
        assertRefused(count + directory, "is not a file");
        assertRefused(count + folder.resolve("absent/plot.html"), "its folder does not exist");
        assertRefused(count + folder.resolve("plot.png"), "does not end in .html");
        assertRefused("pvalue - --column v --each g --plot " + folder.resolve("plot.html"), "--each runs many");
        assertRefused("count - --plot " + folder.resolve("plot.html"), "standard input");
        assertThat(input).hasContent("1\n2\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.html", "link.html", "folder.html");
    }

    @Test
    void aRunWithoutAPlotLoadsNothingThatDraws() throws Exception {
        Path log = folder.resolve("classes.txt");
        ProcessBuilder run = new ProcessBuilder(
                        OwnJvm.knapcount("tail", "../examples/parcels.txt", "--at-least", "50%"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        run.environment().put("JDK_JAVA_OPTIONS", "-verbose:class");
        assertThat(run.start().waitFor()).isZero();
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains("TailReport"))
                .noneMatch(line -> line.matches(".*knapcount\\.(plot\\.|report\\.|cli\\.\\w+Plots? ).*"));
    }

    private static void assertRefused(String command, String message) {
        CapturedTerminal terminal = new CapturedTerminal("", false);
        assertThat(terminal.run(command)).isEqualTo(2);
        assertThat(terminal.out.toString()).isEmpty();
        assertThat(terminal.err.toString()).contains(message);
    }

    /** Returns the page, once it is known that the command prints the same without it. */
    private String plot(String input, String command) throws IOException {
        Path page = folder.resolve("plot.html");
        CapturedTerminal with = new CapturedTerminal(input, false);
        CapturedTerminal without = new CapturedTerminal(input, false);
        assertThat(with.run(command + " --plot " + page)).as("%s", with.err).isZero();
        assertThat(without.run(command)).isZero();
        assertThat(with.out.toString()).isEqualTo(without.out.toString());
        assertThat(with.err.toString()).isEqualTo(without.err.toString());
        return Files.readString(page);
    }

    private static void assertCurve(String page, double[] values, boolean rising, boolean share) {
        assertThat(rows(page)).hasSizeGreaterThan(5).allSatisfy(row -> {
            double threshold = number(row.group(1));
            double count = (double) Arrays.stream(values)
                    .filter(value -> rising ? value <= threshold + TIE : value >= threshold - TIE)
                    .count();
            assertThat(number(row.group(2)))
                    .as("at %s", threshold)
                    .isCloseTo(share ? count / values.length : count, withinPercentage(1e-6));
        });
    }

    private static List<MatchResult> rows(String page) {
        return ROW.matcher(page).results().toList();
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(",", "").replace("about ", ""));
    }

    /** Returns a statistic of every subset, or of those of a size that is not negative. */
    private static double[] enumerate(int size, IntToDoubleFunction statistic) {
        return IntStream.range(0, 1 << VALUES.length)
                .filter(mask -> size < 0 || Integer.bitCount(mask) == size)
                .mapToDouble(statistic)
                .toArray();
    }

    private static double sum(double[] values, int mask) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (mask >> i & 1) * values[i])
                .sum();
    }

    private static double[] ranks(double[] values) {
        return Arrays.stream(values)
                .map(value -> 0.5
                        + Arrays.stream(values)
                                .map(other -> (1 + Math.signum(value - other)) / 2)
                                .sum())
                .toArray();
    }
}
