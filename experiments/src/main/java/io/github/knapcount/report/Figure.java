package io.github.knapcount.report;

import java.util.List;

/**
 * One chart with its legend and its table.
 *
 * @param key what the element's id is made from
 * @param categories the rows of a chart of bars
 */
record Figure(
        String key,
        String title,
        Kind kind,
        String xName,
        String yName,
        List<String> categories,
        List<Series> series,
        Table table) {

    /** A single point shows nothing that its table does not. */
    boolean isDrawn() {
        return switch (kind) {
            case SHARES -> true;
            case ERRORS -> series.stream().mapToInt(one -> one.points().size()).sum() > 1;
            case CURVES, RATIOS -> series.stream().anyMatch(one -> one.points().size() > 1);
        };
    }

    enum Kind {
        CURVES,
        /** Curves, and the line y = 1. */
        RATIOS,
        /** Single runs, and the line y = x. */
        ERRORS,
        /** Stacked bars: x is the index of a category, and y a percentage. */
        SHARES
    }

    /** A variant or a phase. Its {@code style} picks the colour and the symbol; its {@code note} ends the legend's line. */
    record Series(String name, int style, String note, List<Point> points) {}

    /** A mark with a whisker from {@code low} to {@code high}. It is hollow unless {@code solid}. */
    record Point(double x, double y, double low, double high, boolean solid, String tip) {
        Point(double x, double y, boolean solid, String tip) {
            this(x, y, y, y, solid, tip);
        }
    }

    /** Plain text. The first cell of a row names it. */
    record Table(String caption, boolean open, List<String> header, List<List<String>> rows) {}

    /** The figures of one kind, and the names of those that lack what {@code needs} says. */
    record Section(
            String id, String title, String explanation, List<Figure> figures, String needs, List<String> lacking) {}
}
