package io.github.knapcount.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.knapcount.api.Instance;
import java.util.ArrayList;
import java.util.List;

/** Named columns of a comma-separated table under a header. */
final class TableFormat {
    private TableFormat() {}

    static List<Contents> read(String file, String text, List<String> columns) {
        List<CsvRecord> rows = CsvReader.builder().ofCsvRecord(text).stream().toList();
        List<Contents> result = new ArrayList<>();
        for (String column : columns) {
            int index = rows.isEmpty() ? -1 : rows.get(0).getFields().indexOf(column);
            if (index < 0) {
                throw new InputException(file + " has no column " + InputException.quote(column));
            }
            Instance.Builder items = Instance.builder();
            for (CsvRecord row : rows.subList(1, rows.size())) {
                try {
                    items.add(DecimalParser.parse(row.getField(index).strip()));
                } catch (NumberFormatException bad) {
                    throw InputException.at(file, row.getStartingLineNumber(), "the weight " + bad.getMessage());
                }
            }
            result.add(new Contents(file, "table", items.capacity(0).build(), false, List.of()));
        }
        return result;
    }
}
