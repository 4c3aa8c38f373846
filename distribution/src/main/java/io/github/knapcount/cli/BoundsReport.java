package io.github.knapcount.cli;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.ResourceLimitException;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The bounds that a count had proved when it ran out of time or memory. It has no estimate, so that none is mistaken
 * for an answer.
 */
record BoundsReport(int items, ResourceLimitException limit) {
    private static final int DIGITS = 7;

    void print(boolean json, PrintWriter out) throws IOException {
        Count bounds = limit.bounds().orElseThrow();
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("items", items);
            fields.put("error", limit.getMessage());
            fields.put("guarantee", bounds.guarantee().toString());
            fields.put("log10Lower", bounds.log10Lower());
            fields.put("log10Upper", bounds.log10Upper());
            Json.print(fields, out);
        } else {
            printInterval("", bounds, out);
        }
        out.flush();
    }

    /** Prints the model counting competition's line for no answer, and the bounds, if there are any, as comments. */
    void printCompetition(PrintWriter out) {
        limit.bounds().ifPresent(bounds -> printInterval(CountReport.COMMENT, bounds, out));
        out.println("s UNKNOWN");
        out.flush();
    }

    private static void printInterval(String prefix, Count bounds, PrintWriter out) {
        out.println(prefix + "Interval   " + bounds.lower().toString(DIGITS, RoundingMode.FLOOR) + " to "
                + bounds.upper().toString(DIGITS, RoundingMode.CEILING));
        out.println(prefix
                + "Guarantee  certified: the true count is always in the interval, which is wider than was asked");
    }
}
