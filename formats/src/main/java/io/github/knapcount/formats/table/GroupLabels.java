package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.NoteTaker;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads the cells that name a row's group. R writes a missing label as NA, which may also be a region's name. */
final class GroupLabels {
    private static final Set<String> NEVER_NAMES = Set.of("#N/A", "<NA>", "NaN", "nan");

    private final TableShape shape;
    private final Map<Integer, Boolean> quotesNames = new HashMap<>();
    private long firstDoubtfulLine;

    GroupLabels(TableShape shape) {
        this.shape = shape;
    }

    /** Returns the label, which is empty if it is missing. */
    String of(TableRow row, int column) {
        String cell = Normalizer.normalize(row.cell(column), Normalizer.Form.NFC);
        if (row.type(column) == CellType.QUOTED || !(cell.equals("NA") || NEVER_NAMES.contains(cell))) {
            return cell;
        }
        if (NEVER_NAMES.contains(cell) || quotesNames.computeIfAbsent(column, this::hasQuotedCell)) {
            return "";
        }
        firstDoubtfulLine = firstDoubtfulLine == 0 ? row.line() : firstDoubtfulLine;
        return cell;
    }

    private boolean hasQuotedCell(int column) {
        return shape.data().stream().anyMatch(row -> row.type(column) == CellType.QUOTED);
    }

    void report(NoteTaker notes) {
        if (firstDoubtfulLine > 0) {
            notes.notice("'NA' on line " + firstDoubtfulLine
                    + " was read as the name of a group; if it marks a missing label, remove those rows");
        }
    }
}
