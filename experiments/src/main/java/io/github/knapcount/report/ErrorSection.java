package io.github.knapcount.report;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.report.Figure.Kind;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.Figure.Section;
import io.github.knapcount.report.Figure.Series;
import io.github.knapcount.report.Figure.Table;
import io.github.knapcount.report.RunGrid.Axis;
import java.util.ArrayList;
import java.util.List;

/** Observed error against ε, with one mark per run. */
final class ErrorSection {
    /** A logarithmic axis has no place for 0, so smaller errors are drawn at this fraction of the chart's least ε. */
    private static final double FLOOR = 1e-4;

    private ErrorSection() {}

    static Section of(RunGrid runs) {
        List<Figure> figures = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        runs.byInstance().forEach((instance, rows) -> {
            if (rows.stream().anyMatch(ErrorSection::isCompared)) {
                figures.add(figure(runs, instance, rows));
            } else {
                lacking.add(instance);
            }
        });
        return new Section(
                "error",
                "Observed error against ε",
                "Each mark is one run's |estimate ÷ reference − 1|, at any size. A run above the dashed "
                        + "line missed its ε. Hollow marks stand for errors too small for the axis, 0 among them.",
                figures,
                "a run that succeeded and has a reference",
                lacking);
    }

    private static Figure figure(RunGrid runs, String instance, List<ResultRow> rows) {
        double floor = FLOOR
                * rows.stream()
                        .filter(ErrorSection::isCompared)
                        .mapToDouble(ResultRow::epsilon)
                        .min()
                        .orElseThrow();
        List<Series> series = new ArrayList<>();
        List<List<String>> table = new ArrayList<>();
        runs.byVariant(rows).forEach((variant, own) -> {
            List<ResultRow> compared =
                    own.stream().filter(ErrorSection::isCompared).toList();
            String note = compared.isEmpty()
                    ? "no run to compare"
                    : misses(compared) + " of " + Text.count(compared.size(), "run") + " above ε";
            series.add(new Series(
                    variant,
                    runs.styleOf(variant),
                    note,
                    compared.stream().map(row -> point(row, floor)).toList()));
            Axis.EPSILON.split(own).forEach((epsilon, part) -> table.add(summary(variant, epsilon, part)));
        });
        List<String> header =
                List.of("variant", "ε", "compared", "greatest error", "above ε", "no reference", "failed");
        return new Figure(
                "error-" + instance,
                "Observed error against ε: " + instance,
                Kind.ERRORS,
                "ε",
                "relative error",
                List.of(),
                series,
                new Table("Runs and errors", false, header, table));
    }

    private static Point point(ResultRow row, double floor) {
        double error = error(row);
        String tip = Axis.ITEMS.at(row.items()) + ", " + Axis.EPSILON.at(row.epsilon()) + ", seed " + row.seed()
                + "\nerror " + Text.number(error);
        double drawn = Math.min(Math.max(error, floor), 1 / FLOOR);
        return new Point(row.epsilon(), drawn, error >= floor, tip);
    }

    private static List<String> summary(String variant, double epsilon, List<ResultRow> rows) {
        List<ResultRow> compared =
                rows.stream().filter(ErrorSection::isCompared).toList();
        long succeeded = rows.stream().filter(RunGrid::succeeded).count();
        return List.of(
                variant,
                Text.setting(epsilon),
                Integer.toString(compared.size()),
                compared.stream()
                        .map(ErrorSection::error)
                        .max(Double::compare)
                        .map(Text::number)
                        .orElse("–"),
                Long.toString(misses(compared)),
                Long.toString(succeeded - compared.size()),
                Long.toString(rows.size() - succeeded));
    }

    private static long misses(List<ResultRow> compared) {
        return compared.stream().filter(row -> error(row) > row.epsilon()).count();
    }

    private static boolean isCompared(ResultRow row) {
        return RunGrid.succeeded(row) && row.epsilon() > 0 && !Double.isNaN(error(row));
    }

    private static double error(ResultRow row) {
        Double error = row.relativeError();
        return error == null ? Double.NaN : Math.abs(error);
    }
}
