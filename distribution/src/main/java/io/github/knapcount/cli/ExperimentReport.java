package io.github.knapcount.cli;

import io.github.knapcount.experiment.Experiments;
import io.github.knapcount.experiment.FileReading;
import io.github.knapcount.experiment.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The answer of {@code knapcount ablate} and {@code knapcount report}. */
record ExperimentReport(Experiments folder, Results results) {
    void print(boolean json, boolean nameMissing, PrintWriter out) throws IOException {
        Map<String, Integer> statuses = new TreeMap<>();
        results.rows().forEach(row -> statuses.merge(row.status().toString(), 1, Integer::sum));
        int runs = results.rows().size() + results.missing().size();
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("runs", runs);
            fields.put("statuses", statuses);
            fields.put("missing", results.missing());
            fields.put("results", folder.resultsFile().toString());
            fields.put("report", folder.reportFile().toString());
            fields.put("warmupSeconds", results.timing().warmupSeconds().doubleValue());
            fields.put("repeats", results.timing().repeats());
            fields.put(
                    "readings",
                    results.readings().stream().map(ExperimentReport::fields).toList());
            Json.print(fields, out);
            return;
        }
        List<String> tally = new ArrayList<>();
        statuses.forEach((status, count) -> tally.add(count + " " + status));
        out.println("Runs       " + results.rows().size() + " of " + runs
                + (tally.isEmpty() ? "" : ": " + String.join(", ", tally)));
        out.println("Timing     " + results.timing().describe());
        for (FileReading reading : results.readings()) {
            out.println("Read       " + Terminal.printable(reading.describe()));
            reading.notes().forEach(note -> out.println("           " + Terminal.printable(note)));
        }
        out.println("Results    " + Terminal.printable(folder.resultsFile().toString()));
        out.println("Report     " + Terminal.printable(folder.reportFile().toString()));
        if (nameMissing) {
            results.missing().forEach(run -> out.println("Missing    " + Terminal.printable(run)));
        }
    }

    private static Map<String, Object> fields(FileReading reading) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("instance", reading.instance());
        fields.put("format", reading.format());
        fields.put("items", reading.items());
        fields.put("notes", reading.notes());
        return fields;
    }
}
