package io.github.knapcount.plot;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.knapcount.report.OfflinePage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The shapes of one chart, at their places on the axes, and the page around it. */
final class Drawing {
    private final Axis x;
    private final Axis y;
    private final boolean rising;
    private final List<Shape> shapes = new ArrayList<>();

    /** How the script draws a shape. */
    enum Look {
        /** A box from the first corner to the second. */
        BAND,
        /** A dashed line from the first corner to the second. */
        GUIDE,
        /** A vertical line across the chart. */
        THRESHOLD,
        /** These three are marks with a whisker from one corner to the other. */
        PROVEN,
        PROBABILISTIC,
        ANSWER
    }

    /**
     * A shape, in coordinates.
     *
     * @param legend what the legend calls the shapes of this look
     * @param label stands beside it, unless it is empty
     */
    private record Shape(
            Look look,
            String legend,
            double left,
            double low,
            double right,
            double high,
            double at,
            String label,
            String tip) {}

    /** Takes whether the points rise from left to right, which tells where there is room for labels. */
    Drawing(Axis x, Axis y, boolean rising) {
        this.rising = rising;
        this.x = x;
        this.y = y;
    }

    void span(Look look, String legend, double left, double low, double right, double high) {
        shapes.add(new Shape(look, legend, left, low, right, high, low, "", ""));
    }

    void point(Look look, String legend, double across, double low, double at, double high, String label, String tip) {
        shapes.add(new Shape(look, legend, across, low, across, high, at, label, tip));
    }

    void threshold(String legend, double across, String label) {
        shapes.add(new Shape(Look.THRESHOLD, legend, across, 0, across, 0, 0, label, ""));
    }

    /** Returns a page that so far holds the chart and its notes. */
    OfflinePage page(String title, String subject, List<String> notes) {
        OfflinePage page = new OfflinePage(title, Drawing.class, "plot.js");
        page.markup("<main class=\"plot\">").element("h1", title).element("p", subject);
        page.markup("<noscript><p class=\"notice\">The chart needs JavaScript. The table does not.</p></noscript>");
        page.markup("<figure>").chart(this::write).markup("</figure>\n");
        notes.forEach(note -> page.element("p", note));
        return page;
    }

    /** Ends such a page with the table of its points. */
    static String finish(OfflinePage page, List<String> header, List<List<String>> rows) {
        page.table("The points, as a table", false, header, rows);
        return page.markup("</main>\n").finish();
    }

    private void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("rising", rising);
        write("x", x, json);
        write("y", y, json);
        json.writeArrayFieldStart("shapes");
        for (Shape shape : shapes) {
            json.writeStartObject();
            json.writeStringField("look", shape.look.name());
            json.writeStringField("legend", shape.legend);
            json.writeNumberField("left", x.place(shape.left));
            json.writeNumberField("right", x.place(shape.right));
            json.writeNumberField("low", y.place(shape.low));
            json.writeNumberField("high", y.place(shape.high));
            json.writeNumberField("at", y.place(shape.at));
            json.writeStringField("label", shape.label);
            json.writeStringField("tip", shape.tip);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(String field, Axis axis, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("name", axis.name());
        json.writeArrayFieldStart("ticks");
        for (Axis.Tick tick : axis.ticks()) {
            json.writeStartObject();
            json.writeNumberField("place", tick.place());
            json.writeStringField("label", tick.label());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
