package io.github.knapcount.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium. Script errors, and requests that the page's policy blocks, reach the console. */
class BrowserTest {
    /** For each of two families: time against ε, error, five curves against n, and phases for three ε. */
    private static final int FIGURES = 2 * (7 + 3);

    @TempDir
    Path folder;

    private record Visit(String dom, List<String> console) {}

    @Test
    void drawsEveryChartWithoutAnErrorOrARequest() throws Exception {
        String page = HtmlReport.render(Samples.crowded());
        Files.writeString(Path.of("target", "sample-report.html"), page);
        Visit visit = open(page);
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
        List<String> console = open(page + "<script>" + probe + "</script>").console();
        assertThat(console).hasSize(FIGURES + 2);
        assertThat(console.subList(0, FIGURES)).allMatch(line -> line.contains("undrawn=0 tooltip=true images=0"));
        // The probe ends with a request and an error of its own, which shows that both would be noticed.
        assertThat(console.subList(FIGURES, FIGURES + 2))
                .anyMatch(line -> line.contains("absent.png"))
                .anyMatch(line -> line.contains("deliberate"));
    }

    private Visit open(String page) throws IOException, InterruptedException {
        Optional<Path> chromium = findChromium();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH, so the report is not tried in a browser");
        Path file = Files.writeString(folder.resolve("report.html"), page);
        List<String> command = new ArrayList<>(List.of(
                chromium.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--window-size=1200,900",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(file.toUri().toString());
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("log.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(20, TimeUnit.MINUTES))
                    .as("Chromium ends")
                    .isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        assertThat(browser.exitValue()).as("Chromium's status, after %s", lines).isZero();
        return new Visit(
                Files.readString(dom),
                lines.stream().filter(line -> line.contains(":CONSOLE")).toList());
    }

    private static Optional<Path> findChromium() {
        return Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
