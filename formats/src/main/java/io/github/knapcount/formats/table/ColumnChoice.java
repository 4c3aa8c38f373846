package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the columns of weights and of names, counted from 0. */
final class ColumnChoice {
    static final int NONE = -1;
    private static final int LISTED = 8;

    private final String file;
    private final TableLayout layout;
    private final TableOptions options;
    private final List<Integer> numeric;

    ColumnChoice(String file, TableLayout layout, TableOptions options) {
        this.file = file;
        this.layout = layout;
        this.options = options;
        numeric = layout.numericColumns();
    }

    List<Integer> numeric() {
        return numeric;
    }

    List<Integer> weights() {
        if (!options.columns().isEmpty()) {
            return options.columns().stream().map(this::find).toList();
        }
        int names = options.nameColumn().map(this::find).orElse(NONE);
        List<Integer> candidates =
                numeric.stream().filter(column -> column != names).toList();
        if (layout.usedWidth() == 1) {
            return List.of(0);
        }
        if (candidates.isEmpty()) {
            throw error("no column holds numbers; choose among " + list(all())
                    + " with --column, or give another --separator");
        }
        if (candidates.size() > 1) {
            throw error(
                    "several columns hold numbers: " + list(candidates)
                            + "; choose one with --column, or give --format list if every number is a weight, or --separator none if a line is one number");
        }
        TableRow header = layout.header();
        if (header != null && CellWords.headsRowNumbers(header.cell(candidates.get(0))) && header.filledCells() > 0) {
            throw error("only " + list(candidates) + " holds numbers, which may just number the rows; choose among "
                    + list(all()) + " with --column");
        }
        return candidates;
    }

    /** Returns the chosen column, or else the first that holds text, or {@link #NONE}. */
    int names(List<Integer> weights) {
        if (options.nameColumn().isPresent()) {
            return find(options.nameColumn().get());
        }
        TableRow header = layout.header();
        boolean[] taken = new boolean[layout.width()];
        numeric.forEach(column -> taken[column] = true);
        weights.forEach(column -> taken[column] = true);
        List<Integer> texts = all().stream()
                .filter(column -> !taken[column]
                        && layout.data().stream()
                                .anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
        return texts.stream()
                .filter(column -> header != null && header.cell(column).equalsIgnoreCase("name"))
                .findFirst()
                .orElse(texts.isEmpty() ? NONE : texts.get(0));
    }

    private int find(String name) {
        TableRow header = layout.header();
        if (header != null) {
            List<Integer> exact = all().stream()
                    .filter(column -> header.cell(column).equals(name))
                    .toList();
            List<Integer> found = exact.isEmpty()
                    ? all().stream()
                            .filter(column -> TableLayout.isSameName(header.cell(column), name))
                            .toList()
                    : exact;
            if (found.size() > 1) {
                throw error("several columns are named " + InputException.quote(name)
                        + "; give its number, such as --column " + (found.get(0) + 1));
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        int number = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : 0;
        if (number < 1 || number > layout.width()) {
            throw error("there is no column " + InputException.quote(name) + "; choose among " + list(all())
                    + (header == null ? ", or give --header yes if this line names them" : ""));
        }
        return number - 1;
    }

    private List<Integer> all() {
        return IntStream.range(0, layout.usedWidth()).boxed().toList();
    }

    private String list(List<Integer> columns) {
        TableRow header = layout.header();
        return columns.stream()
                        .limit(LISTED)
                        .map(column -> header == null || header.cell(column).isEmpty()
                                ? "column " + (column + 1)
                                : InputException.quote(header.cell(column)))
                        .collect(Collectors.joining(", "))
                + (columns.size() > LISTED ? " and " + (columns.size() - LISTED) + " more" : "");
    }

    private InputException error(String problem) {
        TableRow header = layout.header();
        return InputException.at(file, (header == null ? layout.data().get(0) : header).line(), problem);
    }
}
