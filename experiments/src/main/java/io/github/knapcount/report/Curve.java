package io.github.knapcount.report;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.RunGrid.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * One variant's measure along an axis.
 *
 * @param spreads the places where some run gave a value
 * @param gaps for each place where some run gave none, why
 */
record Curve(String variant, NavigableMap<Double, Spread> spreads, NavigableMap<Double, String> gaps) {
    /** What two runs of one instance label and ε share if they form a pair. */
    private record Pairing(int items, long seed) {
        Pairing(ResultRow row) {
            this(row.items(), row.seed());
        }
    }

    static Curve of(String variant, List<ResultRow> rows, Axis axis, ToDoubleFunction<ResultRow> measure) {
        return of(variant, rows, axis, measure, "not measured");
    }

    /** Divides each run's seconds by those of the baseline's run with the same size and seed. All share a panel. */
    static Curve ratios(String variant, List<ResultRow> rows, List<ResultRow> baseline) {
        Map<Pairing, Double> seconds = new HashMap<>();
        baseline.forEach(row -> seconds.put(new Pairing(row), RunGrid.seconds(row)));
        return of(
                variant,
                rows,
                Axis.ITEMS,
                row -> RunGrid.seconds(row) / seconds.getOrDefault(new Pairing(row), Double.NaN),
                "unpaired");
    }

    private static Curve of(
            String variant, List<ResultRow> rows, Axis axis, ToDoubleFunction<ResultRow> measure, String otherwise) {
        Curve curve = new Curve(variant, new TreeMap<>(), new TreeMap<>());
        axis.split(rows).forEach((x, seeds) -> {
            RunGrid.spread(seeds, measure).ifPresent(spread -> curve.spreads.put(x, spread));
            long unknown = seeds.stream().filter(RunGrid::succeeded).count()
                    - RunGrid.spread(seeds, measure).map(Spread::known).orElse(0);
            List<String> reasons =
                    new ArrayList<>(List.of(RunGrid.failures(seeds), unknown > 0 ? unknown + " " + otherwise : ""));
            reasons.removeIf(String::isEmpty);
            if (!reasons.isEmpty()) {
                curve.gaps.put(x, String.join(", ", reasons));
            }
        });
        return curve;
    }

    List<Point> points(Axis axis, String unit) {
        List<Point> points = new ArrayList<>();
        spreads.tailMap(0.0, false)
                .forEach((x, spread) -> points.add(new Point(
                        x,
                        spread.median(),
                        spread.min(),
                        spread.max(),
                        spread.complete(),
                        axis.at(x) + "\n" + cell(x, unit) + "\nfrom " + Text.count(spread.known(), "seed"))));
        return points;
    }

    /** Says in words what is known at one place. */
    String cell(double x, String unit) {
        Spread spread = spreads.get(x);
        String gap = gaps.get(x);
        if (spread == null) {
            return gap == null ? "–" : gap;
        }
        return spread.describe(unit) + (gap == null ? "" : "; " + gap);
    }
}
