package io.github.knapcount.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import io.github.knapcount.testkit.support.BrowserVisit;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium. Script errors, and requests that the page's policy blocks, reach the console. */
class BrowserTest {
    /** For each of two families: time against ε, error, five curves against n, and phases for three ε. */
    private static final int FIGURES = 2 * (7 + 3);

    @TempDir
    Path folder;

    @Test
    void drawsEveryChartWithoutAnErrorOrARequest() throws Exception {
        String page = HtmlReport.render(Samples.crowded());
        Files.writeString(Path.of("target", "sample-report.html"), page);
        BrowserVisit visit = BrowserVisit.to(page, folder);
        assertThat(visit.console()).isEmpty();
        assertThat(Pattern.compile("(?s)<div class=\"chart\".*?<div class=\"legend\"")
                        .matcher(visit.dom())
                        .results()
                        .map(MatchResult::group))
                .hasSize(FIGURES)
                .allMatch(chart -> chart.contains("<svg") && chart.contains("<text") && !chart.contains("NaN"));
    }

    /** Inline scripts are allowed here: the probe needs it, and escaping must hold without the policy's help. */
    @Test
    void everyPointHasAMarkAndTooltipsStayText() throws Exception {
        String probe = Resources.toString(Resources.getResource(BrowserTest.class, "probe.js"), StandardCharsets.UTF_8);
        String page =
                HtmlReport.render(Samples.crowded()).replaceFirst("script-src [^;]*", "script-src 'unsafe-inline'");
        List<String> console =
                BrowserVisit.to(page + "<script>" + probe + "</script>", folder).console();
        assertThat(console).hasSize(FIGURES + 2);
        assertThat(console.subList(0, FIGURES)).allMatch(line -> line.contains("undrawn=0 tooltip=true images=0"));
        // The probe ends with a request and an error of its own, which shows that both would be noticed.
        assertThat(console.subList(FIGURES, FIGURES + 2))
                .anyMatch(line -> line.contains("absent.png"))
                .anyMatch(line -> line.contains("deliberate"));
    }
}
