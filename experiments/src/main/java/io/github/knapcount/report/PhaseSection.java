package io.github.knapcount.report;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.report.Figure.Kind;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.Figure.Section;
import io.github.knapcount.report.Figure.Series;
import io.github.knapcount.report.Figure.Table;
import io.github.knapcount.report.RunGrid.Axis;
import io.github.knapcount.report.RunGrid.Panel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Time by phase. A bar is one real run, because the medians of phases do not add up to the median of a count. */
final class PhaseSection {
    private static final String REST = "(no phase)";

    private PhaseSection() {}

    static Section of(RunGrid runs) {
        List<String> phases = Stream.concat(
                        Stream.of(REST), runs.all().stream().flatMap(row -> row.phaseSeconds().keySet().stream()))
                .distinct()
                .toList();
        List<Figure> figures = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Panel panel : runs.panels(Axis.EPSILON)) {
            List<ResultRow> bars = new ArrayList<>();
            runs.byVariant(panel.rows())
                    .forEach((variant, rows) -> typicalRun(rows)
                            .ifPresentOrElse(bars::add, () -> lacking.add(variant + " on " + panel.title())));
            if (!bars.isEmpty()) {
                figures.add(figure(panel, bars, phases));
            }
        }
        return new Section(
                "phases",
                "Time by phase",
                "For each variant, the run of median time at the largest size where all its runs succeeded.",
                figures,
                "a size at which all the variant's runs succeeded",
                lacking);
    }

    static Optional<ResultRow> typicalRun(List<ResultRow> rows) {
        return Axis.ITEMS.split(rows).descendingMap().values().stream()
                .filter(seeds -> RunGrid.spread(seeds, RunGrid::seconds)
                        .filter(Spread::complete)
                        .isPresent())
                .findFirst()
                .map(seeds -> seeds.stream()
                        .sorted(Comparator.comparingDouble(RunGrid::seconds))
                        .toList()
                        .get((seeds.size() - 1) / 2));
    }

    private static Figure figure(Panel panel, List<ResultRow> bars, List<String> phases) {
        List<Map<String, Double>> parts = bars.stream().map(PhaseSection::parts).toList();
        List<String> shown = phases.stream()
                .filter(phase -> parts.stream().anyMatch(part -> part.containsKey(phase)))
                .sorted(Comparator.comparing(REST::equals))
                .toList();
        List<Series> series = shown.stream()
                .map(phase -> new Series(phase, phases.indexOf(phase), "", new ArrayList<>()))
                .toList();
        List<String> categories = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (int bar = 0; bar < bars.size(); bar++) {
            ResultRow run = bars.get(bar);
            String total = Text.number(RunGrid.seconds(run));
            categories.add(run.variant().replace('\n', ' ') + "\n" + total + " s at " + Axis.ITEMS.at(run.items()));
            List<String> row = new ArrayList<>(List.of(run.variant(), Text.setting(run.items()), total));
            double sum = sum(parts.get(bar));
            for (Series phase : series) {
                Double seconds = parts.get(bar).get(phase.name());
                row.add(seconds == null ? "–" : Text.number(seconds));
                if (seconds != null) {
                    double percent = 100 * seconds / sum;
                    phase.points()
                            .add(new Point(
                                    bar,
                                    percent,
                                    true,
                                    run.variant() + "\n" + Text.number(seconds) + " s, " + Text.number(percent) + "%"));
                }
            }
            rows.add(row);
        }
        List<String> header = Stream.concat(Stream.of("variant", "n", "count"), shown.stream())
                .toList();
        return new Figure(
                "phases-" + panel.key(),
                "Time by phase: " + panel.title(),
                Kind.SHARES,
                "share of the count's time",
                "",
                categories,
                series,
                new Table("Seconds", false, header, rows));
    }

    private static Map<String, Double> parts(ResultRow run) {
        Map<String, Double> parts = new LinkedHashMap<>(run.phaseSeconds());
        parts.values().removeIf(seconds -> !(seconds > 0 && Double.isFinite(seconds)));
        double rest = RunGrid.seconds(run) - sum(parts);
        if (rest > 0) {
            parts.merge(REST, rest, Double::sum);
        }
        return parts;
    }

    private static double sum(Map<String, Double> parts) {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
