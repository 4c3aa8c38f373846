package io.github.knapcount.report;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.experiment.Timing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits an experiment's runs into the groups that may share a chart, a curve and a point. */
final class RunGrid {
    /** The runs of one chart: one instance label, and one value of the setting that is held fixed. */
    record Panel(String key, String title, List<ResultRow> rows) {}

    enum Axis {
        ITEMS("n", "items n"),
        EPSILON("ε", "ε");

        final String symbol;
        final String title;

        Axis(String symbol, String title) {
            this.symbol = symbol;
            this.title = title;
        }

        double of(ResultRow row) {
            return this == ITEMS ? row.items() : row.epsilon();
        }

        String at(double value) {
            return symbol + " = " + Text.setting(value);
        }

        NavigableMap<Double, List<ResultRow>> split(List<ResultRow> rows) {
            return rows.stream().collect(Collectors.groupingBy(this::of, TreeMap::new, Collectors.toList()));
        }
    }

    private final Results results;
    private final List<String> variants;

    RunGrid(Results results) {
        this.results = results;
        this.variants = Stream.concat(
                        Stream.of(results.baseline()), results.rows().stream().map(ResultRow::variant))
                .distinct()
                .toList();
    }

    String baseline() {
        return results.baseline();
    }

    Timing timing() {
        return results.timing();
    }

    /** A variant has the same number, and so the same colour, in every chart. */
    int styleOf(String variant) {
        return variants.indexOf(variant);
    }

    List<ResultRow> all() {
        return results.rows();
    }

    Map<String, List<ResultRow>> byInstance() {
        return all().stream()
                .collect(Collectors.groupingBy(ResultRow::instance, LinkedHashMap::new, Collectors.toList()));
    }

    Map<String, List<ResultRow>> byVariant(List<ResultRow> rows) {
        Map<String, List<ResultRow>> groups = new TreeMap<>(Comparator.comparingInt(this::styleOf));
        rows.forEach(row -> groups.computeIfAbsent(row.variant(), variant -> new ArrayList<>())
                .add(row));
        return groups;
    }

    List<Panel> panels(Axis fixed) {
        List<Panel> panels = new ArrayList<>();
        byInstance()
                .forEach((instance, rows) -> fixed.split(rows)
                        .forEach((value, part) -> panels.add(new Panel(
                                instance + "-" + Text.setting(value).replace(",", ""),
                                instance + ", " + fixed.at(value),
                                part))));
        return panels;
    }

    static boolean succeeded(ResultRow row) {
        return row.status() == ResultRow.Status.OK;
    }

    /** Returns the seconds of the count, or NaN if it did not succeed. */
    static double seconds(ResultRow row) {
        return measured(row, ResultRow::countSeconds);
    }

    static double mebibytes(ResultRow row) {
        return measured(row, ResultRow::peakBytes) / (1 << 20);
    }

    static Optional<Spread> spread(Collection<ResultRow> seeds, ToDoubleFunction<ResultRow> measure) {
        return Spread.of(seeds.stream().map(measure::applyAsDouble).toList(), seeds.size());
    }

    /** Says how the runs that failed ended, such as "2 timeout, 1 crash"; empty if none did. */
    static String failures(List<ResultRow> rows) {
        return rows.stream()
                .filter(row -> !succeeded(row))
                .collect(Collectors.groupingBy(ResultRow::status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    static double measured(ResultRow row, Function<ResultRow, @Nullable Number> field) {
        return succeeded(row)
                ? Objects.requireNonNullElse(field.apply(row), Double.NaN).doubleValue()
                : Double.NaN;
    }
}
