package io.github.knapcount.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.knapcount.report.Figure.Point;
import io.github.knapcount.report.Figure.Series;
import java.io.IOException;

/** Writes what the page's script needs to draw a figure. */
final class ChartData {
    private ChartData() {}

    static void write(Figure figure, JsonGenerator json) throws IOException {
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
