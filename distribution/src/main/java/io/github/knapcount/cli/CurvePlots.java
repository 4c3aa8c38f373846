package io.github.knapcount.cli;

import io.github.knapcount.plot.CurveTracer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.stream.Collectors;

/** What the plots of {@code count}, {@code tail} and {@code pvalue} share. */
final class CurvePlots {
    /** The points may take this many times as long as the answer took, which keeps the whole run below five times. */
    private static final double TIME_FACTOR = 2.5;

    /** A small input is answered at once, so its curve may always take this long. Larger ones get less in proportion. */
    private static final double FREE_SECONDS = 4;

    private static final double SMALL_ITEMS = 5000;

    /** An exact count may have more digits than a page has room for. */
    private static final int LONGEST_LINE = 400;

    /** Prints an answer for people. */
    interface Answer {
        void print(Terminal terminal) throws IOException;
    }

    private CurvePlots() {}

    /** Starts the clock for the points of a curve. */
    static CurveTracer tracer(EngineOptions engine, int items) {
        double seconds = Math.max(
                TIME_FACTOR * (double) engine.elapsed().toMillis() / 1000,
                FREE_SECONDS * Math.min(1, SMALL_ITEMS / items));
        return new CurveTracer(
                engine.plainBuilder(), engine.accuracy().epsilon(), engine.withinTimeout(Duration.ofMillis((long)
                        (1000 * seconds))));
    }

    static String text(Answer answer) throws IOException {
        StringWriter text = new StringWriter();
        answer.print(new Terminal(
                InputStream.nullInputStream(), new PrintWriter(text), new PrintWriter(Writer.nullWriter()), false));
        return text.toString().lines().map(CurvePlots::shortened).collect(Collectors.joining("\n"));
    }

    private static String shortened(String line) {
        int end = LONGEST_LINE / 8;
        return line.length() <= LONGEST_LINE
                ? line
                : line.substring(0, end) + "…" + line.substring(line.length() - end);
    }
}
