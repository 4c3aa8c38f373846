package io.github.knapcount.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/**
 * What a folder knows of its experiment: enough to refuse another, and to name the missing runs.
 *
 * @param fingerprint a hash of the runs, the settings and the contents of the input files
 */
record ExperimentPlan(String fingerprint, String name, String baseline, List<Entry> runs) {
    /** The version of a folder's format: of the plan and of the results. */
    static final int VERSION = 1;

    record Entry(String instance, int items, String variant, BigDecimal epsilon, long seed) {}

    static ExperimentPlan read(Path file) {
        JsonValue root = JsonValue.read(file);
        root.requireVersion(VERSION);
        List<Entry> runs = root.get("runs").elements().stream()
                .map(run -> new Entry(
                        run.get("instance").text(),
                        (int) run.get("items").integer(0, Integer.MAX_VALUE),
                        run.get("variant").text(),
                        run.get("epsilon").fraction(),
                        run.get("seed").integer(Long.MIN_VALUE, Long.MAX_VALUE)))
                .toList();
        return new ExperimentPlan(
                root.get("experiment").text(),
                root.get("name").text(),
                root.get("baseline").text(),
                runs);
    }

    String describe(int number) {
        Entry run = runs.get(number - 1);
        return "run " + number + ": " + run.instance() + ", " + run.items() + " items, " + run.variant() + ", epsilon "
                + run.epsilon() + ", seed " + run.seed();
    }

    String toJson() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeStringField("experiment", fingerprint);
            json.writeStringField("name", name);
            json.writeStringField("baseline", baseline);
            json.writeArrayFieldStart("runs");
            for (Entry run : runs) {
                json.writeStartObject();
                json.writeStringField("instance", run.instance());
                json.writeNumberField("items", run.items());
                json.writeStringField("variant", run.variant());
                json.writeNumberField("epsilon", run.epsilon());
                json.writeNumberField("seed", run.seed());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text + "\n";
    }
}
