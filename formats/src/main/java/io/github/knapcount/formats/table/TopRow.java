package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row below any title, with the evidence on what it is.
 *
 * @param isHeader what the user or the source says
 */
record TopRow(TableRow row, List<TableRow> below, Optional<Boolean> isHeader, RowSource source, ReadRequest request) {
    boolean mayBeItem() {
        return !isHeader.orElse(!row.holdsQuantity() && damagedCell() < 0 && !isLoneValue());
    }

    boolean mayBeHeader() {
        if (isHeader.isPresent()) {
            return isHeader.get();
        }
        if (!row.holdsQuantity()) {
            return !isLoneValue();
        }
        if (request.format().orElse("").equals("list")) {
            return false;
        }
        // Weights differ widely, whereas measurements of one thing do not.
        return NumberHeading.isSuggested(row, below)
                || (request.purpose().isMeasurement() && (isFarYear() || NumberHeading.isScale(row, below)));
    }

    /** Tells whether the row's only number is its last cell, and a year far from those below. */
    boolean isFarYear() {
        return row.numbers() == 1 && NumberHeading.isFarYear(row, new SampledColumn(below, row.usedWidth() - 1));
    }

    /** Returns the column in which a row of words has what may be a mistyped or missing number, or else -1. */
    int damagedCell() {
        TableRow first = firstWithQuantity();
        if (first == null || hasEvidentRowNames()) {
            return -1;
        }
        boolean likeAnItem = IntStream.range(0, first.usedWidth())
                .anyMatch(column -> areAlike(row.cell(column), first.cell(column)));
        boolean aboveOneRow = first.equals(below.get(below.size() - 1)) && first.numbers() > 1;
        for (int column = 0; column < first.usedWidth(); column++) {
            String cell = row.cell(column);
            boolean unnamed = cell.isEmpty() && (row.filledCells() > 1 || column == 0 || aboveOneRow);
            if (CellWords.isQuantity(first.cell(column)) && (CellWords.isValue(cell) || likeAnItem) && !unnamed) {
                return column;
            }
        }
        return -1;
    }

    /** Tells whether most rows have one cell more than this one, and start with a cell that could name them. */
    boolean leavesRoomForRowNames() {
        List<TableRow> longer = longerRows();
        return 2L * longer.size()
                        > below.stream().filter(TableRow::holdsQuantity).count()
                && longer.stream()
                        .anyMatch(other -> other.usedWidth() > row.cells().size())
                && (row.cells().size() > 1 || longer.size() > 1)
                && new SampledColumn(longer, 0).isDistinct();
    }

    /**
     * Tells whether the extra cell is unlikely to be the last one, or to be half of a number that contains the
     * separator.
     */
    boolean hasEvidentRowNames() {
        if (source.marksRowNames()) {
            return true;
        }
        if (!leavesRoomForRowNames()) {
            return false;
        }
        List<TableRow> longer = longerRows();
        SampledColumn first = new SampledColumn(longer, 0);
        SampledColumn second = new SampledColumn(longer, 1);
        if (first.isQuoted() && row.type(0) == CellType.QUOTED && first.isNumeric() && !areAllQuoted(longer.get(0))) {
            return true;
        }
        if (CellWords.headsNames(row.cell(0)) && second.isNumeric() && !second.numbersTheRows()) {
            return false;
        }
        boolean namesByWords = !first.isNumeric()
                && new SampledColumn(longer, row.cells().size()).isNumeric()
                && ((first.isQuoted() && row.type(0) == CellType.QUOTED)
                        || (row.cells().size() > 1 && !longer.stream().allMatch(this::maySplitANumber)));
        return first.numbersTheRows() || namesByWords;
    }

    boolean hasNumberedRows() {
        return new SampledColumn(longerRows(), 0).isNumeric();
    }

    private List<TableRow> longerRows() {
        return below.stream()
                .filter(other -> other.cells().size() == row.cells().size() + 1)
                .toList();
    }

    private static boolean areAllQuoted(TableRow other) {
        return IntStream.range(0, other.cells().size()).allMatch(column -> other.type(column) == CellType.QUOTED);
    }

    private boolean maySplitANumber(TableRow other) {
        char between = source.separator().orElse(Separator.NONE).character();
        return IntStream.range(1, other.cells().size())
                .anyMatch(column -> Numerals.isNumber(other.cell(column - 1) + between + other.cell(column)));
    }

    /** In a file without any number, a refusal should name the first value. */
    private boolean isLoneValue() {
        return firstWithQuantity() == null && (below.isEmpty() || CellWords.isValue(row.cell(0)));
    }

    private @Nullable TableRow firstWithQuantity() {
        return below.stream().filter(TableRow::holdsQuantity).findFirst().orElse(null);
    }

    /** Tells whether two names differ only in their numbers, as those of two items do. */
    private static boolean areAlike(String one, String other) {
        String stem = one.replaceAll("\\d+", "0");
        return !stem.equals(one) && stem.equals(other.replaceAll("\\d+", "0"));
    }
}
