package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One column of a table's first rows. */
record SampledColumn(List<TableRow> rows, int index) {
    Stream<String> cells() {
        return rows.stream().map(row -> row.cell(index));
    }

    /** Tells whether at least half of the values are numbers, so that a typo does not make a column of text. */
    boolean isNumeric() {
        long numbers = rows.stream().filter(row -> row.isQuantity(index)).count();
        return numbers > 0
                && 2 * numbers
                        >= cells().filter(cell -> !CellWords.isMissing(cell)).count();
    }

    boolean isMostly(Predicate<String> kind) {
        return 2 * cells().filter(kind).count() > rows.size();
    }

    /** Tells whether the cells could name the rows: none is empty, and no two are the same. */
    boolean isDistinct() {
        return cells().filter(cell -> !cell.isEmpty()).distinct().count() == rows.size();
    }

    boolean numbersTheRows() {
        List<String> numbers = cells().filter(CellWords::isQuantity).toList();
        return numbers.size() > 1 && 2 * numbers.size() > rows.size() && CellWords.countUp(numbers);
    }

    boolean isQuoted() {
        return rows.stream().allMatch(row -> row.type(index) == CellType.QUOTED);
    }

    /** Tells whether every number's size lies below {@code low}, or every one above {@code high}. */
    boolean liesOutside(double low, double high) {
        double[] sizes = cells().mapToDouble(Numerals::roughSize)
                .filter(size -> !Double.isNaN(size))
                .toArray();
        return sizes.length > 0
                && (Arrays.stream(sizes).allMatch(size -> size < low)
                        || Arrays.stream(sizes).allMatch(size -> size > high));
    }
}
