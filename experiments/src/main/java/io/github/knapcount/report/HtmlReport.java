package io.github.knapcount.report;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import io.github.knapcount.experiment.FileReading;
import io.github.knapcount.experiment.ResultRow;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.report.Figure.Section;
import io.github.knapcount.report.Figure.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Renders an experiment as one HTML page that needs no other file and no network. */
public final class HtmlReport {
    private static final List<String> NOTICES =
            List.of("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "zrender/LICENSE");

    private final Results results;
    private final StringBuilder page = new StringBuilder();
    private final Set<String> ids = new HashSet<>();

    private HtmlReport(Results results) {
        this.results = results;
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
        List<String> scripts = List.of(resource("echarts/echarts.common.min.js"), resource("report.js"));

        head(scripts);
        summary(sections);
        sections.forEach(this::section);
        unsuccessfulRuns();
        page.append("<footer><details><summary>Drawn with Apache ECharts: licences</summary>");
        NOTICES.forEach(notice -> element("pre", resource(notice)));
        page.append("</details></footer>\n");
        scripts.forEach(script -> page.append("<script>").append(script).append("</script>\n"));
        return page.append("</body>\n</html>\n").toString();
    }

    /** The policy lets the browser run these scripts alone, and fetch nothing. */
    private void head(List<String> scripts) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src");
        for (String script : scripts) {
            byte[] hash =
                    Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes();
            page.append(" 'sha256-")
                    .append(Base64.getEncoder().encodeToString(hash))
                    .append('\'');
        }
        page.append(
                "; style-src 'unsafe-inline'\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", results.name() + " – knapcount");
        page.append("<style>").append(resource("report.css")).append("</style>\n</head>\n<body>\n");
    }

    private void summary(List<Section> sections) {
        long succeeded = results.rows().stream().filter(RunGrid::succeeded).count();
        int planned = results.rows().size() + results.missing().size();
        page.append("<header>");
        element("h1", results.name());
        element(
                "p",
                succeeded + " of " + Text.count(planned, "run") + " succeeded. The baseline is " + results.baseline()
                        + ".");
        if (succeeded < planned) {
            long failed = results.rows().size() - succeeded;
            page.append("<p class=\"notice\"><a href=\"#unsuccessful\">")
                    .append(failed)
                    .append(" failed")
                    .append(failed > 0 ? " (" + RunGrid.failures(results.rows()) + ")" : "")
                    .append(", ")
                    .append(results.missing().size())
                    .append(" missing</a>. These runs are in no median, fit or ratio.</p>\n");
        }
        element("p", "Timing is " + results.timing().describe() + ".");
        for (FileReading reading : results.readings()) {
            element("p", "Read " + reading.describe() + ". " + String.join(". ", reading.notes()));
        }
        element(
                "p",
                "Times are those of the count itself, without starting the JVM and reading. A point is the "
                        + "median over the seeds, and its whisker shows their range. A point is hollow if one of its "
                        + "runs failed or has no matching run of the baseline, and no fit uses it. Click a legend's "
                        + "entry to hide it.");
        page.append("<noscript><p class=\"notice\">The charts need JavaScript. The tables do not.</p></noscript><nav>");
        sections.forEach(section -> page.append("<a href=\"#")
                .append(section.id())
                .append("\">")
                .append(Text.html(section.title()))
                .append("</a> "));
        page.append("<a href=\"#unsuccessful\">Failed and missing runs</a></nav></header>\n");
    }

    private void section(Section section) {
        page.append("<section id=\"").append(section.id()).append("\">");
        element("h2", section.title());
        element("p", section.explanation());
        section.figures().forEach(this::figure);
        if (section.figures().isEmpty() || !section.lacking().isEmpty()) {
            String which = section.lacking().isEmpty() ? "" : " for " + String.join("; ", section.lacking());
            page.append("<p class=\"lacking\">")
                    .append(Text.html("Not enough data" + which + ". This chart needs " + section.needs() + "."))
                    .append("</p>\n");
        }
        page.append("</section>\n");
    }

    private void figure(Figure figure) {
        if (!figure.isDrawn()) {
            page.append("<div id=\"").append(uniqueId(figure.key())).append("\">");
            element("h3", figure.title());
            Table values = figure.table();
            table(new Table(values.caption(), true, values.header(), values.rows()));
            page.append("</div>\n");
            return;
        }
        page.append("<figure id=\"").append(uniqueId(figure.key())).append("\">");
        element("figcaption", figure.title());
        page.append("<div class=\"chart\"></div><div class=\"legend\"></div><script type=\"application/json\">")
                .append(ChartData.of(figure))
                .append("</script></figure>\n");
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
        page.append("<section id=\"unsuccessful\">");
        element("h2", "Failed and missing runs");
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
            element("p", "None.");
        }
        page.append("</section>\n");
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
        page.append(table.open() ? "<details open>" : "<details>");
        element("summary", table.caption());
        page.append("<div class=\"scroll\"><table><thead><tr>");
        table.header().forEach(cell -> element("th", cell));
        page.append("</tr></thead><tbody>\n");
        for (List<String> row : table.rows()) {
            page.append("<tr>");
            row.forEach(cell -> element("td", cell));
            page.append("</tr>\n");
        }
        page.append("</tbody></table></div></details>\n");
    }

    private void element(String tag, String text) {
        page.append('<')
                .append(tag)
                .append('>')
                .append(Text.html(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    /** Line ends are normalised as a browser does it before it hashes a script. */
    private static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource(HtmlReport.class, name), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
