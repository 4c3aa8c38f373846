package io.github.knapcount.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.Figure.Series;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes what the page's script needs to draw a figure. */
final class ChartData {
    private static final JsonFactory FACTORY = new JsonFactory();

    private ChartData() {}

    /** Returns JSON in ASCII and without a {@code <}, so that nothing in it can end a script element. */
    static String of(Figure figure) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setHighestNonEscapedChar('~');
            json.writeStartObject();
            json.writeStringField("kind", figure.kind().name());
            json.writeStringField("xName", figure.xName());
            json.writeStringField("yName", figure.yName());
            json.writeArrayFieldStart("categories");
            for (String category : figure.categories()) {
                json.writeString(category);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("series");
            for (Series series : figure.series()) {
                write(series, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(Series series, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", series.name());
        json.writeNumberField("style", series.style());
        json.writeStringField("note", series.note());
        json.writeArrayFieldStart("points");
        for (Point point : series.points()) {
            json.writeStartObject();
            json.writeNumberField("x", point.x());
            json.writeNumberField("y", point.y());
            json.writeNumberField("low", point.low());
            json.writeNumberField("high", point.high());
            json.writeBooleanField("solid", point.solid());
            json.writeStringField("tip", point.tip());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
