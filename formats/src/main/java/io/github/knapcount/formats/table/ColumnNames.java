package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.Numerals;
import java.text.Normalizer;
import java.util.List;

/** Compares the names that a user gives with the cells of a row. */
final class ColumnNames {
    private ColumnNames() {}

    static boolean areSame(String cell, String name) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .equalsIgnoreCase(Normalizer.normalize(Numerals.trim(name), Normalizer.Form.NFKC));
    }

    /** A small number is a column's position, so finding it in a row says nothing about that row. */
    static boolean occurIn(TableRow row, List<String> names) {
        return names.stream()
                .filter(name -> !name.matches("\\d{0,3}"))
                .anyMatch(name -> row.cells().stream().anyMatch(cell -> areSame(cell, name)));
    }
}
