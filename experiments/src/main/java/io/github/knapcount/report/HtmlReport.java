package io.github.knapcount.report;

import io.github.knapcount.experiment.FileReading;
import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.report.Figure.Section;
import io.github.knapcount.report.Figure.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Renders an experiment as one HTML page that needs no other file and no network. */
public final class HtmlReport {
    private final Results results;
    private final OfflinePage page;
    private final Set<String> ids = new HashSet<>();

    private HtmlReport(Results results) {
        this.results = results;
        page = new OfflinePage(results.name(), HtmlReport.class, "report.js");
    }

    /** Returns the page, to be stored as UTF-8. The same results give the same page. */
    public static String render(Results results) {
        return new HtmlReport(results).page();
    }

    private String page() {
        RunGrid runs = new RunGrid(results);
        CurveSections curves = new CurveSections(runs);
        List<Section> sections = List.of(
                curves.timeAgainstItems(),
                curves.ratios(),
                curves.cells(),
                curves.samples(),
                curves.timeAgainstEpsilon(),
                curves.memory(),
                PhaseSection.of(runs),
                ErrorSection.of(runs));
        sections.forEach(section -> ids.add(section.id()));

        summary(sections);
        sections.forEach(this::section);
        unsuccessfulRuns();
        return page.finish();
    }

    private void summary(List<Section> sections) {
        long succeeded = results.rows().stream().filter(RunGrid::succeeded).count();
        int planned = results.rows().size() + results.missing().size();
        page.markup("<header>");
        page.element("h1", results.name());
        page.element(
                "p",
                succeeded + " of " + Text.count(planned, "run") + " succeeded. The baseline is " + results.baseline()
                        + ".");
        if (succeeded < planned) {
            long failed = results.rows().size() - succeeded;
            page.markup("<p class=\"notice\"><a href=\"#unsuccessful\">")
                    .markup(Long.toString(failed))
                    .markup(" failed")
                    .markup(failed > 0 ? " (" + RunGrid.failures(results.rows()) + ")" : "")
                    .markup(", ")
                    .markup(Integer.toString(results.missing().size()))
                    .markup(" missing</a>. These runs are in no median, fit or ratio.</p>\n");
        }
        page.element("p", "Timing is " + results.timing().describe() + ".");
        for (FileReading reading : results.readings()) {
            page.element("p", "Read " + reading.describe() + ". " + String.join(". ", reading.notes()));
        }
        page.element(
                "p",
                "Times are those of the count itself, without starting the JVM and reading. A point is the "
                        + "median over the seeds, and its whisker shows their range. A point is hollow if one of its "
                        + "runs failed or has no matching run of the baseline, and no fit uses it. Click a legend's "
                        + "entry to hide it.");
        page.markup("<noscript><p class=\"notice\">The charts need JavaScript. The tables do not.</p></noscript><nav>");
        sections.forEach(section -> page.markup("<a href=\"#")
                .markup(section.id())
                .markup("\">")
                .text(section.title())
                .markup("</a> "));
        page.markup("<a href=\"#unsuccessful\">Failed and missing runs</a></nav></header>\n");
    }

    private void section(Section section) {
        page.markup("<section id=\"").markup(section.id()).markup("\">");
        page.element("h2", section.title());
        page.element("p", section.explanation());
        section.figures().forEach(this::figure);
        if (section.figures().isEmpty() || !section.lacking().isEmpty()) {
            String which = section.lacking().isEmpty() ? "" : " for " + String.join("; ", section.lacking());
            page.markup("<p class=\"lacking\">")
                    .text("Not enough data" + which + ". This chart needs " + section.needs() + ".")
                    .markup("</p>\n");
        }
        page.markup("</section>\n");
    }

    private void figure(Figure figure) {
        if (!figure.isDrawn()) {
            page.markup("<div id=\"").markup(uniqueId(figure.key())).markup("\">");
            page.element("h3", figure.title());
            Table values = figure.table();
            table(new Table(values.caption(), true, values.header(), values.rows()));
            page.markup("</div>\n");
            return;
        }
        page.markup("<figure id=\"").markup(uniqueId(figure.key())).markup("\">");
        page.element("figcaption", figure.title());
        page.chart(json -> ChartData.write(figure, json)).markup("</figure>\n");
        table(figure.table());
    }

    private String uniqueId(String key) {
        String stem = key.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]+", "_");
        String id = stem;
        for (int copy = 2; !ids.add(id); copy++) {
            id = stem + "--" + copy;
        }
        return id;
    }

    private void unsuccessfulRuns() {
        page.markup("<section id=\"unsuccessful\">");
        page.element("h2", "Failed and missing runs");
        List<List<String>> failed = results.rows().stream()
                .filter(row -> !RunGrid.succeeded(row))
                .map(HtmlReport::describe)
                .toList();
        if (!failed.isEmpty()) {
            List<String> header =
                    List.of("run", "status", "variant", "instance", "n", "ε", "seed", "wall seconds", "message");
            table(new Table(Text.count(failed.size(), "failed run"), true, header, failed));
        }
        if (!results.missing().isEmpty()) {
            List<List<String>> missing =
                    results.missing().stream().map(List::of).toList();
            table(new Table(Text.count(missing.size(), "missing run"), true, List.of("run"), missing));
        }
        if (failed.isEmpty() && results.missing().isEmpty()) {
            page.element("p", "None.");
        }
        page.markup("</section>\n");
    }

    private static List<String> describe(ResultRow row) {
        return List.of(
                Integer.toString(row.run()),
                row.status().toString(),
                row.variant(),
                row.instance(),
                Text.setting(row.items()),
                Text.setting(row.epsilon()),
                Long.toString(row.seed()),
                Text.number(row.wallSeconds()),
                row.message());
    }

    private void table(Table table) {
        page.table(table.caption(), table.open(), table.header(), table.rows());
    }
}
