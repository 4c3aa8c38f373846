package io.github.knapcount.formats.table;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The signs that a row with numbers names the columns, being of another kind than the rows below it. */
enum NumberHeading {
    /** {@code 2019,2020} above numbers that are not years. */
    YEARS {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return belowNumbers.size() > 1
                    && belowNumbers.stream()
                            .allMatch(column -> isYear(row, column) && !column.isMostly(CellWords::isYear));
        }
    },
    /** {@code Team,2019} above far smaller or larger numbers. A round number, or a list's first, is likelier a weight. */
    FAR_YEAR {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return below.size() > 1
                    && belowNumbers.stream()
                            .allMatch(column -> isFarYear(row, column)
                                    && !row.cell(column.index()).matches(".*[05]0"));
        }
    },
    /** {@code 10,20} above decimals of another size. */
    WHOLE_ABOVE_DECIMALS {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return belowNumbers.stream().allMatch(column -> {
                String cell = row.cell(column.index());
                double size = Numerals.roughSize(cell);
                return (belowNumbers.size() > 1 ? cell.matches("\\d+") : CellWords.isYear(cell))
                        && column.rows().size() > 2
                        && column.isMostly(other -> other.matches(".*\\d[.,](\\d{1,2}|\\d{4,})|-?0[.,]\\d+"))
                        && column.liesOutside(size, size);
            });
        }
    },
    /** {@code 0,1}, which a data frame without names writes, or {@code 1,2} above much larger numbers. */
    COLUMN_NUMBERS {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return belowNumbers.size() > 1
                    && countsUp(row, belowNumbers)
                    && belowNumbers.stream()
                            .allMatch(column -> column.liesOutside(0, 2.0 * belowNumbers.size() + 1)
                                    || column.isMostly(cell -> !cell.matches("\\d+")));
        }
    },
    /** {@code subject,1,2}, or an empty corner, or a word above a column of numbers. */
    BESIDE_A_HEADING {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            String corner = row.cell(0);
            boolean years = belowNumbers.stream().allMatch(column -> isYear(row, column));
            boolean named = years
                    ? row.cells().stream().anyMatch(CellWords::isCommonHeading) && !corner.matches(".*[ _]\\w{1,2}")
                    : CellWords.headsNames(corner);
            boolean blank = corner.isEmpty()
                    && (years || (countsUp(row, belowNumbers) && below.get(0).isDistinct()));
            return named || blank || (below.get(0).numbersTheRows() && !CellWords.isValue(corner));
        }
    },
    /** Numbers in quotes or with a unit, above ones without. */
    OTHER_SPELLING {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return belowNumbers.size() > 1
                    && belowNumbers.stream().allMatch(column -> {
                        String cell = row.cell(column.index());
                        boolean quoted = row.type(column.index()) == CellType.QUOTED && cell.matches("\\d+");
                        return quoted
                                ? column.rows().stream().noneMatch(r -> r.type(column.index()) == CellType.QUOTED)
                                : !Numerals.isBareNumber(cell) && column.cells().allMatch(Numerals::isBareNumber);
                    });
        }
    },
    /** Column numbers or years that leave room for row names. */
    ONE_CELL_SHORT {
        @Override
        boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers) {
            return below.get(0).rows().stream().allMatch(other -> other.usedWidth() == below.size() + 1)
                    && (countsUp(row, belowNumbers) || belowNumbers.stream().allMatch(column -> isYear(row, column)));
        }
    };

    /** The first columns are enough to recognise a header, and a row may have a million. */
    private static final int COLUMNS = 50;

    /** Takes the columns below the row, and those of them in which the row has a number. */
    abstract boolean shows(TableRow row, List<SampledColumn> below, List<SampledColumn> belowNumbers);

    static boolean isSuggested(TableRow row, List<TableRow> rest) {
        return Arrays.stream(values()).anyMatch(sign -> sign.shows(row, rest));
    }

    boolean shows(TableRow row, List<TableRow> rest) {
        List<SampledColumn> below = IntStream.range(0, Math.min(COLUMNS, row.usedWidth()))
                .mapToObj(column -> new SampledColumn(rest, column))
                .toList();
        List<SampledColumn> belowNumbers = below.stream()
                .filter(column -> CellWords.isQuantity(row.cell(column.index())))
                .toList();
        return !rest.isEmpty() && !belowNumbers.isEmpty() && shows(row, below, belowNumbers);
    }

    /** Tells whether whole numbers rise along the row, each far outside its column, as times or doses would. */
    static boolean isScale(TableRow row, List<TableRow> rest) {
        double before = -1;
        int numbers = 0;
        for (int column = 0; column < Math.min(COLUMNS, row.usedWidth()); column++) {
            if (Numerals.isNumber(row.cell(column))) {
                double size = Numerals.roughSize(row.cell(column));
                if (!row.cell(column).matches("\\d+([.,]0+)?")
                        || size <= before
                        || !new SampledColumn(rest, column).liesOutside(size / 2, 2 * size + 1)) {
                    return false;
                }
                before = size;
                numbers++;
            }
        }
        return numbers > 1 && rest.size() > 2;
    }

    static boolean isFarYear(TableRow row, SampledColumn column) {
        return isYear(row, column) && column.rows().size() > 1 && column.liesOutside(200, 20_000);
    }

    private static boolean isYear(TableRow row, SampledColumn column) {
        return CellWords.isYear(withoutParentheses(row.cell(column.index())));
    }

    private static boolean countsUp(TableRow row, List<SampledColumn> columns) {
        return CellWords.countUp(columns.stream()
                .map(column -> withoutParentheses(row.cell(column.index())))
                .toList());
    }

    private static String withoutParentheses(String cell) {
        return cell.startsWith("(") && cell.endsWith(")") ? cell.substring(1, cell.length() - 1) : cell;
    }
}
