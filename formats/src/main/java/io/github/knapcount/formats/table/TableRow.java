package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trimmed cells of a row that is not blank.
 *
 * @param types one per cell, from the left; cells past its end are {@link CellType#WRITTEN}
 * @param commented whether the row starts with {@code #} and no blank, so that it may be a comment or an item
 */
public record TableRow(long line, List<String> cells, List<CellType> types, boolean commented) {
    public TableRow(long line, List<String> cells) {
        this(line, cells, List.of(), false);
    }

    /** Returns a cell, which is empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public CellType type(int column) {
        return column < types.size() ? types.get(column) : CellType.WRITTEN;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int usedWidth() {
        int width = cells.size();
        while (width > 1 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
        return cells.stream().filter(Numerals::isNumber).count();
    }

    boolean holdsQuantity() {
        return IntStream.range(0, cells.size()).anyMatch(this::isQuantity);
    }

    /** A formula without a value stands for a number too, or its row would pass for a header and its column for text. */
    boolean isQuantity(int column) {
        return switch (type(column)) {
            case ERROR, UNCALCULATED -> !CellWords.isMissing(cell(column));
            case DATE -> false;
            case NUMBER, PERCENTAGE -> true;
            case WRITTEN, QUOTED -> CellWords.isQuantity(cell(column));
        };
    }
}
