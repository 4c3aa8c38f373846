package io.github.knapcount.report;

import static io.github.knapcount.report.Samples.failed;
import static io.github.knapcount.report.Samples.ok;
import static io.github.knapcount.report.Samples.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.experiment.ResultRow.Status;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.experiment.Timing;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.Figure.Series;
import io.github.knapcount.report.RunGrid.Axis;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    @Test
    void fitsTheMediansByLeastSquares() {
        // The logarithms (1, 0), (2, 3), (4, 4) have the slope (17/3) / (14/3).
        List<ResultRow> rows = new ArrayList<>();
        Map.of(10, 1.0, 100, 1e3, 10_000, 1e4).forEach((items, median) -> {
            rows.add(ok("u", items, "base", 0.1, 1, median * items));
            rows.add(ok("u", items, "base", 0.1, 2, median));
            rows.add(ok("u", items, "base", 0.1, 3, median / 2));
        });
        PowerFit fit = PowerFit.of(
                        Curve.of("base", rows, Axis.ITEMS, RunGrid::seconds).spreads())
                .orElseThrow();
        assertThat(fit.exponent()).isCloseTo(17.0 / 14, within(1e-12));
        // The squared residuals sum to 25/14, and Student's t with one degree of freedom is 12.706.
        assertThat(fit.margin()).isCloseTo(12.7062 * Math.sqrt(25.0 / 14 / (14.0 / 3)), within(1e-3));
    }

    @Test
    void onlyTimesBeyondTheFloorAreFitted() {
        assertThat(fitOf(Samples.WARM, 0.001, 0.01, 0.1, 1, 10)).containsExactly("1.00 ± 0.00", "1,000 to 100,000");
        assertThat(fitOf(Samples.WARM, 5, 5, 5, 50, 500)).containsExactly("1.00 ± 0.00", "1,000 to 100,000");
        assertThat(fitOf(Timing.COLD, 0.5, 5, 50, 500)).containsExactly("1.00 ± 0.00", "100 to 10,000");
        assertThat(fitOf(Timing.COLD, 0.2, 0.4, 0.9, 3))
                .containsExactly("–", "too few points above the fixed overhead");
        assertThat(fitOf(Samples.WARM, 5, 5.1, 5.2, 5.3))
                .containsExactly("–", "too few points above the fixed overhead");
        assertThat(fitOf(Samples.WARM, 1, 100, 90)).containsExactly("–", "too uncertain");
        assertThat(fitOf(Samples.WARM, 5, 50)).containsExactly("–", "too few points");
    }

    /** Returns the exponent and its range, for times at n = 10, 100 and so on. */
    private static List<String> fitOf(Timing timing, double... seconds) {
        List<ResultRow> rows = new ArrayList<>();
        for (int i = 0, items = 10; i < seconds.length; i++, items *= 10) {
            rows.add(ok("u", items, "base", 0.1, 1, seconds[i]));
        }
        RunGrid runs = new RunGrid(new Results("test", "base", rows, List.of(), timing, List.of()));
        return new CurveSections(runs)
                .timeAgainstItems()
                .figures()
                .get(0)
                .table()
                .rows()
                .get(0)
                .subList(1, 3);
    }

    @Test
    void aSinglePointIsATableAndNoChart() {
        String page = HtmlReport.render(
                results(List.of(ok("u", 10, "base", 0.1, 1, 1, Map.of(), 0.01), ok("u", 10, "v", 0.1, 1, 2))));
        for (String chart :
                List.of("time-n-u-0_1", "ratio-u-0_1", "cells-n-u-0_1", "samples-n-u-0_1", "memory-u-0_1", "error-u")) {
            assertThat(page).contains("<div id=\"" + chart + "\">");
        }
        assertThat(page).contains("Timing is warm: the median of 3 counts");
    }

    @Test
    void aSizeWithAFailedRunIsHollowAndNotFitted() {
        Figure figure = curves(List.of(
                        ok("u", 1, "base", 0.1, 1, 0.1),
                        ok("u", 10, "base", 0.1, 1, 1),
                        ok("u", 100, "base", 0.1, 1, 10),
                        ok("u", 1000, "base", 0.1, 1, 101),
                        failed(Status.TIMEOUT, "", "u", 1000, "base", 0.1, 2),
                        failed(Status.CRASH, "", "u", 2000, "base", 0.1, 1)))
                .timeAgainstItems()
                .figures()
                .get(0);
        assertThat(figure.series().get(0).points()).extracting(Point::solid).containsExactly(true, true, true, false);
        assertThat(figure.table().rows())
                .containsExactly(List.of(
                        "base", "1.00 ± 0.00", "1 to 100", "3", "0.1 s", "1 s", "10 s", "101 s; 1 timeout", "1 crash"));
    }

    @Test
    void familiesAndEpsilonsNeverShareACurve() {
        List<ResultRow> rows = new ArrayList<>();
        for (int items : new int[] {10, 100, 1000}) {
            rows.add(ok("u", items, "base", 0.1, 1, items));
            rows.add(ok("u", items, "base", 0.2, 1, Math.pow(items, 2)));
            rows.add(ok("U", items, "other", 0.1, 1, Math.pow(items, 3)));
        }
        List<Figure> figures = curves(rows).timeAgainstItems().figures();
        assertThat(figures)
                .extracting(figure -> figure.table().rows().get(0).get(1))
                .containsExactly("1.00 ± 0.00", "2.00 ± 0.00", "3.00 ± 0.00");
        assertThat(figures).extracting(figure -> figure.series().get(0).style()).containsExactly(0, 0, 1);
        assertThat(HtmlReport.render(results(rows)))
                .contains("id=\"time-n-u-0_1\"", "id=\"time-n-u-0_2\"", "id=\"time-n-u-0_1--2\"");
    }

    @Test
    void ratiosPairRunsBySeed() {
        // The ratio of the medians would be 3.
        Figure figure = curves(List.of(
                        ok("u", 10, "base", 0.1, 1, 1),
                        ok("u", 10, "base", 0.1, 2, 10),
                        ok("u", 10, "base", 0.1, 3, 100),
                        failed(Status.TIMEOUT, "", "u", 10, "base", 0.1, 4),
                        ok("u", 20, "base", 0.2, 1, 1),
                        ok("w", 20, "base", 0.1, 1, 1),
                        ok("u", 10, "v", 0.1, 3, 200),
                        ok("u", 10, "v", 0.1, 2, 10),
                        ok("u", 10, "v", 0.1, 1, 30),
                        ok("u", 10, "v", 0.1, 4, 30),
                        ok("u", 20, "v", 0.1, 1, 5)))
                .ratios()
                .figures()
                .get(0);
        assertThat(figure.table().rows()).containsExactly(List.of("v", "2× (1 to 30); 1 unpaired", "1 unpaired"));
    }

    @Test
    void phasesComeFromTheMedianRunOfTheLargestCompleteSize() {
        Figure figure = PhaseSection.of(new RunGrid(results(List.of(
                        ok("u", 5, "base", 0.1, 1, 1),
                        ok("u", 10, "base", 0.1, 1, 9),
                        ok("u", 10, "base", 0.1, 2, 2),
                        ok("u", 10, "base", 0.1, 3, 4, Map.of("merge", 3.0), null),
                        ok("u", 20, "base", 0.1, 1, 50),
                        failed(Status.MEMORY, "", "u", 20, "base", 0.1, 2)))))
                .figures()
                .get(0);
        assertThat(figure.table().rows()).containsExactly(List.of("base", "10", "4", "3", "1"));
        assertThat(figure.series())
                .flatExtracting(Series::points)
                .extracting(Point::y)
                .containsExactly(75.0, 25.0);
    }

    @Test
    void errorsCountBothSignsAndKeepZero() {
        Figure figure = ErrorSection.of(new RunGrid(results(List.of(
                        ok("u", 5, "base", 0.1, 1, 1, Map.of(), -0.2), ok("u", 5, "base", 0.1, 2, 1, Map.of(), 0.0),
                        ok("u", 5, "base", 0.1, 3, 1), failed(Status.CRASH, "", "u", 5, "base", 0.1, 4)))))
                .figures()
                .get(0);
        assertThat(figure.table().rows()).containsExactly(List.of("base", "0.1", "2", "0.2", "1", "1", "1"));
        assertThat(figure.series().get(0).points()).extracting(Point::solid).containsExactly(true, false);
    }

    @Test
    void withoutDataEveryChartSaysSoAndEveryRunIsListed() {
        String page = HtmlReport.render(new Results(
                "test",
                "base",
                List.of(failed(Status.CRASH, "broke \ud800", "u", 5, "base", 0.1, 1)),
                List.of("run 2"),
                Timing.COLD,
                List.of()));
        assertThat(page.split("Not enough data", -1)).hasSize(9);
        assertThat(page)
                .contains("0 of 2 runs", "1 failed (1 crash), 1 missing", "<td>broke ?</td>", "<td>run 2</td>")
                .doesNotContain("<figure");
        assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(page)).isTrue();
        assertThat(HtmlReport.render(results(List.of())).split("Not enough data", -1))
                .hasSize(9);
    }

    @Test
    void markupStaysText() {
        assertThat(HtmlReport.render(Samples.crowded()))
                .contains("&lt;/script&gt;&lt;img")
                .doesNotContain("<img src=x", "<!--");
    }

    private static CurveSections curves(List<ResultRow> rows) {
        return new CurveSections(new RunGrid(results(rows)));
    }
}
