package io.github.knapcount.report;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.report.Figure.Kind;
import io.github.knapcount.report.Figure.Section;
import io.github.knapcount.report.Figure.Series;
import io.github.knapcount.report.Figure.Table;
import io.github.knapcount.report.RunGrid.Axis;
import io.github.knapcount.report.RunGrid.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The charts that have a curve a variant: time, memory and ratios. */
final class CurveSections {
    private static final String SECONDS = "seconds of the count";

    private final RunGrid runs;

    CurveSections(RunGrid runs) {
        this.runs = runs;
    }

    Section timeAgainstItems() {
        return section(
                new Layout("time-n", "Time against n", Kind.CURVES, Axis.ITEMS, SECONDS, " s", 2, true),
                "The exponent is the least-squares slope of log median time against log n, over the solid points."
                        + " Below a few seconds, JIT compilation takes much of a count and lowers the exponent.",
                "a variant that succeeded at two sizes",
                panel -> curves(panel, Axis.ITEMS, RunGrid::seconds));
    }

    Section timeAgainstEpsilon() {
        return section(
                new Layout("time-epsilon", "Time against ε", Kind.CURVES, Axis.EPSILON, SECONDS, " s", 2, true),
                "The exponent is fitted as for n. A cost of 1/ε² would give −2.",
                "a variant that succeeded at two values of ε",
                panel -> curves(panel, Axis.EPSILON, RunGrid::seconds));
    }

    Section memory() {
        return section(
                new Layout("memory", "Peak memory", Kind.CURVES, Axis.ITEMS, "peak resident MiB", " MiB", 1, false),
                "The peak resident size of the run's whole JVM.",
                "a run that succeeded and measured its memory",
                panel -> curves(panel, Axis.ITEMS, RunGrid::mebibytes));
    }

    Section ratios() {
        return section(
                new Layout(
                        "ratio",
                        "Ratio to the baseline",
                        Kind.RATIOS,
                        Axis.ITEMS,
                        "time ÷ baseline's time",
                        "×",
                        1,
                        false),
                "Each run's time over that of " + runs.baseline()
                        + " on the same instance, size, ε and seed. Above 1 is slower.",
                "the baseline and another variant to succeed on the same size and seed",
                this::ratioCurves);
    }

    /** A chart is drawn once some curve has {@code leastPoints} points. */
    private record Layout(
            String id,
            String title,
            Kind kind,
            Axis axis,
            String yName,
            String unit,
            int leastPoints,
            boolean fitted) {}

    private Section section(Layout layout, String explanation, String needs, Function<Panel, List<Curve>> curvesOf) {
        List<Figure> figures = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Panel panel : runs.panels(layout.axis() == Axis.ITEMS ? Axis.EPSILON : Axis.ITEMS)) {
            List<Curve> curves = curvesOf.apply(panel);
            List<Series> series = curves.stream()
                    .map(curve -> new Series(
                            curve.variant(),
                            runs.styleOf(curve.variant()),
                            note(layout, curve),
                            curve.points(layout.axis(), layout.unit())))
                    .toList();
            if (series.stream().noneMatch(one -> one.points().size() >= layout.leastPoints())) {
                lacking.add(panel.title());
                continue;
            }
            figures.add(new Figure(
                    layout.id() + "-" + panel.key(),
                    layout.title() + ": " + panel.title(),
                    layout.kind(),
                    layout.axis().title,
                    layout.yName(),
                    List.of(),
                    series,
                    table(layout, layout.axis().split(panel.rows()).keySet(), curves)));
        }
        return new Section(layout.id(), layout.title(), explanation, figures, needs, lacking);
    }

    private List<Curve> curves(Panel panel, Axis axis, ToDoubleFunction<ResultRow> measure) {
        List<Curve> curves = new ArrayList<>();
        runs.byVariant(panel.rows()).forEach((variant, rows) -> curves.add(Curve.of(variant, rows, axis, measure)));
        return curves;
    }

    private List<Curve> ratioCurves(Panel panel) {
        Map<String, List<ResultRow>> variants = runs.byVariant(panel.rows());
        List<ResultRow> baseline = variants.getOrDefault(runs.baseline(), List.of());
        variants.remove(runs.baseline());
        List<Curve> curves = new ArrayList<>();
        variants.forEach((variant, rows) -> curves.add(Curve.ratios(variant, rows, baseline)));
        return curves;
    }

    private static String note(Layout layout, Curve curve) {
        List<String> parts = new ArrayList<>();
        if (layout.fitted() && !curve.spreads().isEmpty()) {
            parts.add(PowerFit.of(curve.spreads())
                    .map(fit -> "exponent " + exponent(fit) + ", " + layout.axis().symbol + " = " + range(fit))
                    .orElse("too few points to fit"));
        } else {
            curve.spreads().descendingMap().entrySet().stream()
                    .filter(point -> point.getValue().complete())
                    .findFirst()
                    .ifPresent(last -> parts.add(Text.number(last.getValue().median()) + layout.unit() + " at "
                            + layout.axis().at(last.getKey())));
        }
        if (!curve.gaps().isEmpty()) {
            parts.add(curve.spreads().isEmpty() ? "no value, see the table" : "incomplete");
        }
        return String.join("; ", parts);
    }

    private static Table table(Layout layout, Set<Double> places, List<Curve> curves) {
        List<String> header = new ArrayList<>(List.of("variant"));
        if (layout.fitted()) {
            header.addAll(List.of("exponent", layout.axis().symbol + " fitted", "points"));
        }
        places.forEach(x -> header.add(layout.axis().at(x)));
        List<List<String>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            List<String> row = new ArrayList<>(List.of(curve.variant()));
            if (layout.fitted()) {
                row.addAll(PowerFit.of(curve.spreads())
                        .map(fit -> List.of(exponent(fit), range(fit), Integer.toString(fit.points())))
                        .orElse(List.of("–", "too few points", "–")));
            }
            places.forEach(x -> row.add(curve.cell(x, layout.unit())));
            rows.add(row);
        }
        boolean keyFigures = layout.kind() == Kind.RATIOS || (layout.fitted() && layout.axis() == Axis.ITEMS);
        return new Table("Median (least to greatest) over the seeds", keyFigures, header, rows);
    }

    private static String exponent(PowerFit fit) {
        return String.format(Locale.ROOT, "%.2f", Math.round(fit.exponent() * 100) / 100.0);
    }

    private static String range(PowerFit fit) {
        return Text.setting(fit.from()) + " to " + Text.setting(fit.to());
    }
}
