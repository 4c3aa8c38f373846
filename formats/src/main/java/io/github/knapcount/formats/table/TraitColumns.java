package io.github.knapcount.formats.table;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.contract.VariableLayout;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.Odds;
import io.github.knapcount.formats.number.UnfitNumberException;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.GroupRules;
import io.github.knapcount.formats.variables.ItemTraits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the columns that give a row its group, its probability, its bound and its repeats. */
final class TraitColumns {
    private static final BigDecimal MOST = BigDecimal.valueOf(IndependentSum.MAX_REPEATS);
    private static final List<String> NO_LIMIT = List.of("unlimited", "inf", "infinity", "\u221e");

    final ItemTraits traits = new ItemTraits();

    private final RowSource source;
    private final boolean skipsMissing;
    private final int group;
    private final int probability;
    private final int bound;
    private final int repeat;
    private final boolean headedPercent;
    private final WeightCells cells;
    private final GroupLabels groupLabels;

    TraitColumns(RowSource source, TableShape shape, ColumnChoice columns, TableOptions options) {
        this.source = source;
        skipsMissing = options.missing().orElse(null) == Missing.SKIP;
        groupLabels = new GroupLabels(shape);
        VariableLayout layout = options.variables();
        group = find(layout.groupColumn(), columns);
        probability = find(layout.probabilityColumn(), columns);
        bound = find(layout.boundColumn(), columns);
        repeat = find(layout.repeatColumn(), columns);
        headedPercent =
                probability != ColumnChoice.NONE && shape.name(probability).matches("(?is).*(%|per ?cent|pct).*");
        cells = new WeightCells(options.decimal().orElse(null), source.pointIsUsual());
        for (int column : new int[] {probability, bound, repeat}) {
            if (column != ColumnChoice.NONE) {
                learnFrom(shape, column);
            }
        }
        if (layout.needsColumns()) {
            columns.numeric().stream().filter(column -> column != group).forEach(column -> learnFrom(shape, column));
        }
    }

    /** Tells whether a number of the row is missing, and the user wants such rows left out. */
    boolean isSkipped(TableRow row) {
        return skipsMissing && (isMissing(row, probability) || isMissing(row, bound) || isMissing(row, repeat));
    }

    /** Reads the traits of the item that a row holds. */
    void add(TableRow row, DecimalParser weight) {
        if (group != ColumnChoice.NONE) {
            String label = groupLabels.of(row, group);
            if (label.isEmpty()) {
                throw source.refuse(row.line(), group, "this row has no group; write the group's name in every row");
            }
            traits.addToGroup(label, row.line());
        }
        if (probability != ColumnChoice.NONE) {
            traits.addOdds(odds(row));
        }
        if (bound != ColumnChoice.NONE) {
            boolean unlimited = NO_LIMIT.contains(row.cell(bound).toLowerCase(Locale.ROOT));
            if (unlimited && !weight.isPositive()) {
                throw source.refuse(row.line(), InputException.UNLIMITED_NOT_POSITIVE);
            }
            traits.addBound(unlimited ? IndependentSum.UNLIMITED : whole(row, bound, "a bound", ", or unlimited"));
        }
        if (repeat != ColumnChoice.NONE) {
            traits.addRepeats(whole(row, repeat, "a number of repeats", ""));
        }
    }

    void checkGroups(NoteTaker notes) {
        if (group != ColumnChoice.NONE) {
            groupLabels.report(notes);
            GroupRules.similarNames(traits).ifPresent(notes::notice);
            GroupRules.check(traits, source::refuse).ifPresent(notes::notice);
        }
    }

    private Odds odds(TableRow row) {
        String cell = row.cell(probability);
        Odds odds;
        try {
            odds = Odds.parse(cell, part -> number(row, probability, part, "a probability", "0.25, 25% or 1/4"));
        } catch (NumberFormatException outOfRange) {
            throw source.refuse(row.line(), probability, InputException.quote(cell) + " " + outOfRange.getMessage());
        }
        if (headedPercent && odds.taken() > 0 && !cell.endsWith("%") && row.type(probability) != CellType.PERCENTAGE) {
            throw source.refuse(
                    row.line(),
                    probability,
                    InputException.quote(cell) + " has no % sign, but its heading mentions percent; write % after each"
                            + " percentage, or change the heading if the numbers are probabilities from 0 to 1");
        }
        return odds;
    }

    private long whole(TableRow row, int column, String what, String alternative) {
        BigDecimal value = number(row, column, row.cell(column), what, "3" + alternative);
        if (value.signum() < 0
                || value.compareTo(MOST) > 0
                || (value.scale() > 0 && value.stripTrailingZeros().scale() > 0)) {
            throw source.refuse(
                    row.line(),
                    column,
                    InputException.quote(row.cell(column)) + " is not allowed as " + what
                            + "; write a whole number from 0 to the limit of " + MOST + alternative);
        }
        return value.longValue();
    }

    private BigDecimal number(TableRow row, int column, String text, String what, String examples) {
        DecimalParser number;
        try {
            number = switch (row.type(column)) {
                case NUMBER, PERCENTAGE -> cells.readStored(text, row.line());
                case WRITTEN, QUOTED -> cells.read(text, row.line());
                case DATE, ERROR, UNCALCULATED -> null;
            };
        } catch (UnfitNumberException unfit) {
            throw source.refuse(row.line(), column, unfit.problem());
        }
        if (number == null || !cells.unit().isEmpty()) {
            String cell = row.cell(column);
            throw source.refuse(
                    row.line(),
                    column,
                    "expected " + what + " but found " + (row.type(column) == CellType.DATE ? "the date " : "")
                            + (cell.isEmpty() ? "an empty cell" : InputException.quote(cell)) + "; write one such as "
                            + examples
                            // An empty bound often means that there is none, and then its row must stay.
                            + (column == probability && isMissing(row, column)
                                    ? ", or give --missing skip to leave the row out of the sum"
                                    : ""));
        }
        return number.value();
    }

    private void learnFrom(TableShape shape, int column) {
        for (TableRow row : shape.data()) {
            if (row.type(column) == CellType.WRITTEN || row.type(column) == CellType.QUOTED) {
                cells.learnFrom(row.cell(column), row.line());
            }
        }
    }

    private static boolean isMissing(TableRow row, int column) {
        return column != ColumnChoice.NONE && CellWords.isMissing(row.cell(column));
    }

    private static int find(Optional<String> name, ColumnChoice columns) {
        return name.isPresent() ? columns.find(name.get()) : ColumnChoice.NONE;
    }
}
