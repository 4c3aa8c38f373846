package io.github.knapcount.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a folder knows of its experiment: enough to refuse another, and to name the missing runs.
 *
 * @param fingerprint a hash of the runs, the settings and the contents of the input files
 * @param fingerprints that hash, and those under which version 1 knew the experiment: it hashed plugin jars too
 */
record ExperimentPlan(
        String fingerprint,
        Set<String> fingerprints,
        String name,
        String baseline,
        Timing timing,
        List<FileReading> readings,
        List<Entry> runs) {
    /** The version of a folder's format: of the plan and of the results. */
    static final int VERSION = 2;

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
        String fingerprint = root.get("experiment").text();
        Set<String> fingerprints = new TreeSet<>(texts(root, "fingerprints"));
        fingerprints.add(fingerprint);
        List<FileReading> readings = listed(root, "readings").stream()
                .map(reading -> new FileReading(
                        reading.get("instance").text(),
                        reading.get("format").text(),
                        (int) reading.get("items").integer(0, Integer.MAX_VALUE),
                        texts(reading, "notes")))
                .toList();
        return new ExperimentPlan(
                fingerprint,
                fingerprints,
                root.get("name").text(),
                root.get("baseline").text(),
                Timing.read(root),
                readings,
                runs);
    }

    private static List<JsonValue> listed(JsonValue owner, String key) {
        return owner.find(key)
                .map(list -> List.copyOf(list.children().values()))
                .orElse(List.of());
    }

    private static List<String> texts(JsonValue owner, String key) {
        return listed(owner, key).stream().map(JsonValue::text).toList();
    }

    boolean isSameExperiment(ExperimentPlan other) {
        return !Collections.disjoint(fingerprints, other.fingerprints);
    }

    /** Adds what another plan of the same experiment knows. */
    ExperimentPlan joinedWith(ExperimentPlan other) {
        Set<String> both = new TreeSet<>(fingerprints);
        both.addAll(other.fingerprints);
        return new ExperimentPlan(
                fingerprint, both, name, baseline, timing, readings.isEmpty() ? other.readings : readings, runs);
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
            writeTexts(json, "fingerprints", new TreeSet<>(fingerprints));
            json.writeStringField("name", name);
            json.writeStringField("baseline", baseline);
            json.writeNumberField("warmupSeconds", timing.warmupSeconds());
            json.writeNumberField("repeats", timing.repeats());
            json.writeArrayFieldStart("readings");
            for (FileReading reading : readings) {
                json.writeStartObject();
                json.writeStringField("instance", reading.instance());
                json.writeStringField("format", reading.format());
                json.writeNumberField("items", reading.items());
                writeTexts(json, "notes", reading.notes());
                json.writeEndObject();
            }
            json.writeEndArray();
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

    private static void writeTexts(JsonGenerator json, String key, Collection<String> texts) throws IOException {
        json.writeArrayFieldStart(key);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
