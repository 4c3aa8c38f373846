package io.github.knapcount.cli;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.RowLabels;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** The options of {@code pvalue} that say where in a file the numbers of its tests are. */
final class TestDataOptions {
    private static final int LISTED_GROUPS = 6;

    /** If this many rows share just two names, the names are probably group labels. */
    private static final int FEWEST_ROWS_OF_GROUPS = 4;

    private final InputOptions input = new InputOptions(Purpose.PAIRS);
    private final Option columns =
            Option.valued("--columns", "A,B", "Two columns of paired data. The differences A minus B are tested.");
    private final Option independent =
            Option.flag("--independent", "Treat the two columns as independent samples, not as pairs.");
    private final Option by = Option.valued(
            "--by", "NAME", "The column of group labels that splits the values of --column into two samples.");
    private final Option groups = Option.valued(
            "--groups", "A,B", "Which two groups of --by to compare. Default: both, in the order of the file.");
    private final Option each = Option.valued(
            "--each", "NAME", "Run one test for each value of this column, and print the results as CSV.");

    void declare(CommandSpec spec) {
        Option.declare(spec, Topic.DATA, columns, independent, by, groups, each);
    }

    void declareReading(CommandSpec spec) {
        input.declare(spec);
    }

    boolean hasTwoSamples() {
        return independent.isOn() || by.isGiven();
    }

    String path() {
        return input.path();
    }

    boolean hasManyTests() {
        return each.isGiven();
    }

    /** Returns the columns of numbers. */
    List<FileContents> read(Terminal terminal) {
        check();
        List<String> labels =
                Stream.of(each, by).filter(Option::isGiven).map(Option::text).toList();
        List<FileContents> read =
                input.readMeasurements(terminal, columns, labels, hasTwoSamples() ? Purpose.SAMPLES : Purpose.PAIRS);
        FileContents first = read.get(0);
        if (first.statesCapacity()) {
            throw new InputException(
                    first.file() + " was read as the format " + first.format()
                            + ", not as paired data; give a table of pairs or a list of differences, or --format table if it is one");
        }
        return read;
    }

    /** Returns a notice if one column of differences may be two samples. */
    Optional<String> doubt(List<FileContents> read) {
        List<String> names = read.get(0).names();
        if (hasTwoSamples() || hasManyTests() || read.size() > 1 || names.size() < FEWEST_ROWS_OF_GROUPS) {
            return Optional.empty();
        }
        List<String> distinct = names.stream().distinct().limit(3).toList();
        return distinct.size() == 2
                ? Optional.of("the numbers were read as differences of pairs; to compare " + list(distinct)
                        + " as two samples, name their columns with --column and --by")
                : Optional.empty();
    }

    /** Returns the tests in the order of the file. */
    List<TestData> tests(List<FileContents> read) {
        if (!hasTwoSamples() && !hasManyTests()) {
            return List.of(new TestData(
                    "",
                    List.of(),
                    read.stream().map(column -> values(column.instance())).toList(),
                    Optional.empty()));
        }
        List<String> order = groupOrder(read);
        Map<String, Map<String, List<BigDecimal>>> tests = new LinkedHashMap<>();
        List<String> columnNames = columnNames(read);
        for (int column = 0; column < read.size(); column++) {
            RowLabels labels = read.get(column).labels();
            Map<List<String>, List<BigDecimal>> samples = new HashMap<>();
            for (List<String> key : labels.keys()) {
                List<BigDecimal> sample = new ArrayList<>();
                samples.put(key, sample);
                tests.computeIfAbsent(each.isGiven() ? key.get(0) : "", label -> new LinkedHashMap<>())
                        .put(by.isGiven() ? key.get(key.size() - 1) : columnNames.get(column), sample);
            }
            Instance numbers = read.get(column).instance();
            for (int item = 0; item < numbers.size(); item++) {
                Objects.requireNonNull(samples.get(labels.ofItems().get(item))).add(numbers.weight(item));
            }
        }
        Map<String, Integer> places = new HashMap<>();
        order.forEach(group -> places.put(group, places.size()));
        List<TestData> data = new ArrayList<>();
        tests.forEach((label, samples) -> data.add(test(
                label,
                groups.isGiven()
                        ? order
                        : samples.keySet().stream()
                                .sorted(Comparator.comparing(places::get))
                                .toList(),
                samples)));
        return data;
    }

    private TestData test(String label, List<String> names, Map<String, List<BigDecimal>> samples) {
        if (by.isGiven() && names.size() != 2) {
            return TestData.unfit(
                    label,
                    "the column " + InputException.quote(by.text())
                            + (names.size() == 1
                                    ? " has only one group, " + list(names) + ", but the test compares two"
                                    : " has " + names.size() + " groups, " + list(names)
                                            + "; choose two with --groups A,B"));
        }
        List<List<BigDecimal>> values = names.stream()
                .map(name -> samples.getOrDefault(name, List.of()))
                .toList();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isEmpty()) {
                return TestData.unfit(
                        label,
                        hasTwoSamples()
                                ? "the group " + InputException.quote(names.get(i))
                                        + " is empty, but the test needs a value in each"
                                : "no pair is complete");
            }
        }
        return new TestData(label, hasTwoSamples() ? names : List.of(), values, Optional.empty());
    }

    /** All tests take their groups in one order, so that their signs agree. */
    private List<String> groupOrder(List<FileContents> read) {
        if (!by.isGiven()) {
            return columnNames(read);
        }
        List<String> found = read.get(0).labels().keys().stream()
                .map(key -> key.get(key.size() - 1))
                .distinct()
                .toList();
        if (!groups.isGiven()) {
            return found;
        }
        List<List<String>> readings = InputOptions.pairsIn(Normalizer.normalize(groups.text(), Normalizer.Form.NFC));
        List<List<String>> fitting =
                readings.stream().filter(found::containsAll).toList();
        if (fitting.isEmpty()) {
            String absent = readings.get(0).get(found.contains(readings.get(0).get(0)) ? 1 : 0);
            throw groups.error("names an empty group: no row has " + InputException.quote(absent) + " in the column "
                    + InputException.quote(by.text()) + "; choose two among " + list(found));
        }
        if (fitting.size() > 1) {
            throw groups.error("can be split in several ways; put each name in double quotes");
        }
        if (fitting.get(0).get(0).equals(fitting.get(0).get(1))) {
            throw groups.error("names one group twice; choose two among " + list(found));
        }
        return fitting.get(0);
    }

    private void check() {
        if (by.isGiven() && (columns.isGiven() || !input.namesColumn())) {
            throw by.error("splits the values of one column into groups; name that column with --column"
                    + (columns.isGiven() ? ", and omit --columns" : ""));
        }
        if (independent.isOn() && !columns.isGiven() && !by.isGiven()) {
            throw new InputException("--independent needs two samples; give --columns A,B if each has a column, or"
                    + " --column V --by G if the column G contains the group labels");
        }
        if (groups.isGiven() && !by.isGiven()) {
            throw groups.error("needs the column that contains the group labels; name it with --by");
        }
        if (groups.isGiven() && InputOptions.pairsIn(groups.text()).isEmpty()) {
            throw groups.error("does not name two groups; give them as A,B");
        }
        if (each.isGiven() && !columns.isGiven() && !input.namesColumn()) {
            throw each.error("needs the columns to test; give --columns A,B, or --column");
        }
    }

    /** Headings that do not distinguish the columns are replaced. */
    private static List<String> columnNames(List<FileContents> read) {
        List<String> headings = read.stream()
                .flatMap(column -> column.heading().stream())
                .map(ColumnHeading::text)
                .distinct()
                .toList();
        return headings.size() == read.size()
                ? headings
                : List.of("first", "second").subList(0, read.size());
    }

    private static List<BigDecimal> values(Instance column) {
        return IntStream.range(0, column.size()).mapToObj(column::weight).toList();
    }

    private static String list(List<String> names) {
        List<String> quoted =
                names.stream().limit(LISTED_GROUPS).map(InputException::quote).toList();
        if (names.size() > LISTED_GROUPS) {
            return String.join(", ", quoted) + " and " + (names.size() - LISTED_GROUPS) + " more";
        }
        int last = quoted.size() - 1;
        return last == 0 ? quoted.get(0) : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
    }
}
