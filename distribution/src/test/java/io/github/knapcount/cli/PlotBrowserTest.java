package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import io.github.knapcount.testkit.support.BrowserVisit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the plot of each command in headless Chromium. */
class PlotBrowserTest {
    private static final String MARKUP = "</script><img src=x>'{a}";

    @TempDir
    Path folder;

    @Test
    void aTailIsDrawnUnderThePagesOwnPolicy() throws Exception {
        String page = plot("", "tail ../examples/parcels.txt --quantile 5%,99%");
        BrowserVisit visit = BrowserVisit.to(page, folder);
        assertThat(visit.console()).isEmpty();
        assertThat(chartOf(visit)).contains(">5%<", ">99%<", "Probability (log scale)");
    }

    @Test
    void aCountFarBeyondADoubleIsDrawn() throws Exception {
        assertThat(probe(plot("w,times\n1,830000\n", "count - --column w --repeat-column times --capacity 413000")))
                .contains(">249,850<");
    }

    @Test
    void aTestIsDrawn() throws Exception {
        assertThat(probe(plot("", "pvalue ../examples/sleep.csv --columns second,first")))
                .contains("two-sided p: 0.00390625");
    }

    @Test
    void namesOfVotersStayText() throws Exception {
        String votes = "name,votes\n" + MARKUP + ",4\n\"b\"\"<!--\",3\nc,2\nd,1\n";
        assertThat(probe(plot(votes, "power - --quota 6"))).contains("&lt;/script&gt;&lt;img src=x&gt;'{a}");
    }

    private String plot(String input, String command) throws IOException {
        Path page = folder.resolve("plot.html");
        CapturedTerminal terminal = new CapturedTerminal(input, false);
        assertThat(terminal.run(command + " --plot " + page))
                .as("%s", terminal.err)
                .isZero();
        return Files.readString(page);
    }

    /** Inline scripts are allowed here: the probe needs it, and escaping must hold without the policy's help. */
    private String probe(String page) throws Exception {
        String probe = Resources.toString(
                Resources.getResource(PlotBrowserTest.class, "plot-probe.js"), StandardCharsets.UTF_8);
        BrowserVisit visit = BrowserVisit.to(
                page.replaceFirst("script-src [^;]*", "script-src 'unsafe-inline'") + "<script>" + probe + "</script>",
                folder);
        assertThat(visit.console()).singleElement().asString().contains("undrawn=0 tooltips=true images=0");
        return chartOf(visit);
    }

    private static String chartOf(BrowserVisit visit) {
        String dom = visit.dom();
        String chart = dom.substring(dom.indexOf("<div class=\"chart\""), dom.indexOf("<div class=\"legend\""));
        assertThat(chart).contains("<svg").doesNotContain("NaN");
        return chart;
    }
}
