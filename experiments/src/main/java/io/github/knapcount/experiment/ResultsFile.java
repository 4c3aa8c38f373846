package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code results.csv} holds. No cell has a line end, so a row is finished exactly if its line is.
 *
 * @param wholeBytes the length without an incomplete last line
 * @param hasOldColumns whether the header is that of version 1
 */
record ResultsFile(List<StoredRow> rows, int wholeBytes, boolean hasOldColumns) {
    static final String HEADER = String.join(",", StoredRow.COLUMNS) + "\n";

    static ResultsFile read(Path file, ExperimentPlan plan) {
        byte[] bytes;
        try {
            bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + file + "; check its permissions");
        }
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
        boolean old = !lines.isEmpty() && lines.get(0).equals(String.join(",", StoredRow.VERSION_1_COLUMNS));
        List<String> columns = old ? StoredRow.VERSION_1_COLUMNS : StoredRow.COLUMNS;
        if (!lines.isEmpty() && !old && !HEADER.equals(lines.get(0) + "\n")) {
            throw new InputException(file + ", line 1: these are not the columns of a format version up to "
                    + ExperimentPlan.VERSION + "; restore the file, or use the knapcount that wrote it");
        }
        List<StoredRow> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                rows.add(parse(lines.get(i), columns, plan, file + ", line " + (i + 1) + ": "));
            }
        }
        return new ResultsFile(rows, whole, old);
    }

    private static StoredRow parse(String line, List<String> columns, ExperimentPlan plan, String place) {
        String damaged = place + "the row is damaged; delete the line, and its run is repeated";
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(line)) {
            List<String> fields = csv.iterator().next().getFields();
            if (fields.size() != columns.size()) {
                throw new InputException(damaged);
            }
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                cells.put(columns.get(i), fields.get(i));
            }
            StoredRow row = new StoredRow(cells);
            if (Integer.parseInt(row.get("version")) > ExperimentPlan.VERSION) {
                throw new InputException(place + "the row has a newer format; use a newer knapcount");
            }
            if (!plan.fingerprints().contains(row.get("experiment"))) {
                throw new InputException(place + "the row belongs to another experiment; move it away");
            }
            if (row.number() < 1
                    || row.number() > plan.runs().size()
                    || !(row.toResult(plan).wallSeconds() >= 0)) {
                throw new InputException(damaged);
            }
            // Decoding refuses a damaged cell.
            row.builds();
            return row;
        } catch (IOException | CsvParseException | IllegalArgumentException malformed) {
            throw new InputException(damaged);
        }
    }
}
