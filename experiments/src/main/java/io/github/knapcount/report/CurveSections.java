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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The charts that have one curve per variant: time, work, memory and ratios. */
final class CurveSections {
    /** A wider interval could not distinguish linear from quadratic. */
    private static final double WIDEST_MARGIN = 1;

    private final RunGrid runs;
    private final TimeFloor floor;
    private final String seconds;

    CurveSections(RunGrid runs) {
        this.runs = runs;
        floor = TimeFloor.of(runs.timing());
        seconds = "seconds of the count, " + (runs.timing().isWarm() ? "warm" : "cold");
    }

    Section timeAgainstItems() {
        return section(
                new Layout("time-n", "Time against n", Kind.CURVES, Axis.ITEMS, seconds, " s", 1, Fitted.BEYOND_FLOOR),
                "The exponent is the least-squares slope of log median time against log n, with its 95% confidence interval. It needs "
                        + PowerFit.LEAST_POINTS
                        + " solid points whose time is not mostly fixed overhead: they take at least "
                        + Text.number(floor.seconds()) + " s, and lie past any flat start of the curve."
                        + (runs.timing().isWarm()
                                ? ""
                                : " Shorter cold runs mostly measure JIT compilation; set warmupSeconds in the "
                                        + "experiment to leave that out."),
                "a run that succeeded",
                panel -> curves(panel, Axis.ITEMS, RunGrid::seconds));
    }

    Section timeAgainstEpsilon() {
        return section(
                new Layout(
                        "time-epsilon",
                        "Time against ε",
                        Kind.CURVES,
                        Axis.EPSILON,
                        seconds,
                        " s",
                        2,
                        Fitted.BEYOND_FLOOR),
                "The exponent is fitted as for n. A cost of 1/ε² would give −2.",
                "a variant that succeeded at two values of ε",
                panel -> curves(panel, Axis.EPSILON, RunGrid::seconds));
    }

    Section cells() {
        return work("cells", "Cells against n", "table cells", ResultRow::cells);
    }

    Section samples() {
        return work("samples", "Samples against n", "samples", ResultRow::samples);
    }

    private Section work(String id, String title, String what, Function<ResultRow, @Nullable Number> field) {
        return section(
                new Layout(id + "-n", title, Kind.CURVES, Axis.ITEMS, what, "", 1, Fitted.EVERYWHERE),
                "The " + what
                        + " that the algorithm reports. They have no timing noise, so the exponent is fitted over all"
                        + " solid points. A variant that reports none is left out.",
                "a run that succeeded and reported " + what,
                panel -> curves(panel, Axis.ITEMS, row -> RunGrid.measured(row, field)).stream()
                        .filter(curve -> !curve.spreads().isEmpty())
                        .toList());
    }

    Section memory() {
        return section(
                new Layout(
                        "memory",
                        "Peak memory",
                        Kind.CURVES,
                        Axis.ITEMS,
                        "peak resident MiB",
                        " MiB",
                        1,
                        Fitted.NOWHERE),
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
                        Fitted.NOWHERE),
                "Each run's time over that of " + runs.baseline()
                        + " on the same instance, size, ε and seed. Above 1 is slower.",
                "the baseline and another variant to succeed on the same size and seed",
                this::ratioCurves);
    }

    private enum Fitted {
        NOWHERE,
        EVERYWHERE,
        BEYOND_FLOOR
    }

    /** A figure is made once some curve has {@code leastPoints} points. */
    private record Layout(
            String id, String title, Kind kind, Axis axis, String yName, String unit, int leastPoints, Fitted fitted) {
        boolean isFitted() {
            return fitted != Fitted.NOWHERE;
        }
    }

    private Optional<PowerFit> fit(Layout layout, Curve curve) {
        return PowerFit.of(fittedPart(layout, curve)).filter(fit -> fit.margin() <= WIDEST_MARGIN);
    }

    private NavigableMap<Double, Spread> fittedPart(Layout layout, Curve curve) {
        return layout.fitted() == Fitted.BEYOND_FLOOR
                ? floor.beyond(curve.spreads(), layout.axis())
                : PowerFit.complete(curve.spreads());
    }

    private String whyNoFit(Layout layout, Curve curve) {
        if (PowerFit.complete(curve.spreads()).size() < PowerFit.LEAST_POINTS) {
            return "too few points";
        }
        return fittedPart(layout, curve).size() < PowerFit.LEAST_POINTS
                ? "too few points above the fixed overhead"
                : "too uncertain";
    }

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

    private String note(Layout layout, Curve curve) {
        List<String> parts = new ArrayList<>();
        if (layout.isFitted() && !curve.spreads().isEmpty()) {
            parts.add(fit(layout, curve)
                    .map(fit -> "exponent " + exponent(fit) + ", " + layout.axis().symbol + " = " + range(fit))
                    .orElse("no exponent: " + whyNoFit(layout, curve)));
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

    private Table table(Layout layout, Set<Double> places, List<Curve> curves) {
        List<String> header = new ArrayList<>(List.of("variant"));
        boolean fitted = layout.isFitted() && places.size() > 1;
        if (fitted) {
            header.addAll(List.of("exponent", layout.axis().symbol + " fitted", "points"));
        }
        places.forEach(x -> header.add(layout.axis().at(x)));
        List<List<String>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            List<String> row = new ArrayList<>(List.of(curve.variant()));
            if (fitted) {
                row.addAll(fit(layout, curve)
                        .map(fit -> List.of(exponent(fit), range(fit), Integer.toString(fit.points())))
                        .orElse(List.of("–", whyNoFit(layout, curve), "–")));
            }
            places.forEach(x -> row.add(curve.cell(x, layout.unit())));
            rows.add(row);
        }
        boolean keyFigures = layout.kind() == Kind.RATIOS || (layout.isFitted() && layout.axis() == Axis.ITEMS);
        return new Table("Median (least to greatest) over the seeds", keyFigures, header, rows);
    }

    private static String exponent(PowerFit fit) {
        // The margin is rounded up, ignoring floating-point noise.
        return String.format(
                Locale.ROOT,
                "%.2f ± %.2f",
                Math.round(fit.exponent() * 100) / 100.0,
                Math.max(0, Math.ceil(fit.margin() * 100 - 0.01)) / 100);
    }

    private static String range(PowerFit fit) {
        return Text.setting(fit.from()) + " to " + Text.setting(fit.to());
    }
}
