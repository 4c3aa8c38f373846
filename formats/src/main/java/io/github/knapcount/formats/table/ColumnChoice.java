package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the columns of weights and of names, counted from 0. */
final class ColumnChoice {
    static final int NONE = -1;
    private static final int LISTED = 8;

    private final RowSource source;
    private final TableShape shape;
    private final TableOptions options;
    private final Purpose purpose;
    private final List<Integer> all;
    private final List<Integer> numeric;

    /** Whether column 1 is the index that a data frame writes without a heading. */
    private final boolean indexed;

    ColumnChoice(RowSource source, TableShape shape, ReadRequest request) {
        this.source = source;
        this.shape = shape;
        options = request.table();
        purpose = request.purpose();
        all = IntStream.range(0, shape.usedWidth()).boxed().toList();
        numeric =
                all.stream().filter(column -> shape.column(column).isNumeric()).toList();
        indexed = shape.hasRowNames()
                || (shape.header() != null
                        && shape.name(0).isEmpty()
                        && numeric.size() > 1
                        && shape.column(0).numbersTheRows());
    }

    List<Integer> numeric() {
        return numeric;
    }

    /** Returns the columns of groups, probabilities, bounds and repeats. */
    List<Integer> traits() {
        List<Integer> traits =
                options.variables().columnNames().stream().map(this::find).toList();
        for (int column : traits) {
            if (traits.indexOf(column) != traits.lastIndexOf(column)) {
                throw usedTwice(column);
            }
        }
        return traits;
    }

    private InputException usedTwice(int column) {
        return error("two flags name " + list(List.of(column)) + "; give each its own column among " + list(all));
    }

    List<Integer> weights() {
        List<Integer> traits = traits();
        List<Integer> weights = options.columns().isEmpty() ? detected(traits) : requested();
        if (traits.contains(weights.get(0))) {
            throw usedTwice(weights.get(0));
        }
        return weights;
    }

    private List<Integer> detected(List<Integer> traits) {
        if (all.size() == 1 && traits.isEmpty()) {
            return all;
        }
        int names = options.nameColumn().map(this::find).orElse(NONE);
        List<Integer> candidates = numeric.stream()
                .filter(column -> column != names && !traits.contains(column) && !(indexed && column == 0))
                .toList();
        if (candidates.isEmpty()) {
            throw error("no " + (traits.isEmpty() ? "" : "other ") + "column contains numbers; choose among "
                    + list(all) + " with --column"
                    + (source.separator().isPresent() ? ", or give another --separator" : ""));
        }
        if (candidates.size() > 1) {
            throw error("several columns contain numbers: " + list(candidates) + "; " + remedyForSeveral(candidates));
        }
        if (shape.header() != null && CellWords.headsRowNumbers(shape.name(candidates.get(0)))) {
            throw error("only " + list(candidates) + " contains numbers, which may just be row numbers; choose among "
                    + list(all) + " with --column");
        }
        return candidates;
    }

    /** Returns the chosen column, or else the first that holds text, or {@link #NONE}. */
    int names(List<Integer> weights) {
        if (options.nameColumn().isPresent()) {
            return find(options.nameColumn().get());
        }
        List<Integer> texts = texts(weights);
        return texts.stream()
                .filter(column -> shape.name(column).equalsIgnoreCase("name"))
                .findFirst()
                .orElse(texts.isEmpty() ? NONE : texts.get(0));
    }

    /** Returns the columns that hold text, other than these. */
    List<Integer> texts(List<Integer> weights) {
        BitSet taken = new BitSet();
        numeric.forEach(taken::set);
        weights.forEach(taken::set);
        traits().forEach(taken::set);
        return all.stream()
                .filter(column ->
                        !taken.get(column) && shape.column(column).cells().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    /** Finds a column by its name, or else by its number from 1. */
    int find(String name) {
        List<Integer> found = matches(name);
        if (found.size() > 1) {
            throw error("several columns are named " + InputException.quote(name) + "; give its number instead, "
                    + (found.get(0) + 1) + " or " + (found.get(1) + 1));
        }
        if (found.isEmpty()) {
            throw error("there is no column " + InputException.quote(name) + "; choose among " + list(all)
                    + (shape.header() == null && !name.matches("\\d+")
                            ? ", or give --header yes if this line names them"
                            : ""));
        }
        return found.get(0);
    }

    private List<Integer> requested() {
        List<List<String>> survivors = options.columns().stream()
                .filter(names -> names.stream().noneMatch(name -> matches(name).isEmpty()))
                .toList();
        if (survivors.size() > 1) {
            throw error("the names in --columns can be split in several ways; give the columns' numbers");
        }
        List<String> names = (survivors.isEmpty() ? options.columns() : survivors).get(0);
        // Below headings such as 0 and 1, two numbers are either both headings or both column numbers.
        boolean arePlaces = names.stream().allMatch(name -> place(name) != NONE)
                && names.stream().anyMatch(name -> headed(name).isEmpty());
        List<Integer> chosen =
                names.stream().map(name -> arePlaces ? place(name) : find(name)).toList();
        if (chosen.contains(0) && (shape.hasRowNames() || (indexed && purpose.isMeasurement()))) {
            throw error("column 1 contains the names of the rows; choose among " + list(all.subList(1, all.size()))
                    + " by name");
        }
        if (chosen.stream().distinct().count() < chosen.size()) {
            throw error("two names mean "
                    + list(chosen.stream()
                            .filter(column -> chosen.indexOf(column) != chosen.lastIndexOf(column))
                            .distinct()
                            .toList())
                    + "; choose different ones among " + list(all));
        }
        return chosen;
    }

    private List<Integer> matches(String name) {
        List<Integer> headed = headed(name);
        return headed.isEmpty() && place(name) != NONE ? List.of(place(name)) : headed;
    }

    private List<Integer> headed(String name) {
        if (shape.header() == null) {
            return List.of();
        }
        List<Integer> exact =
                all.stream().filter(column -> shape.name(column).equals(name)).toList();
        return exact.isEmpty()
                ? all.stream()
                        .filter(column -> ColumnNames.areSame(shape.name(column), name))
                        .toList()
                : exact;
    }

    private int place(String name) {
        int number = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : 0;
        return number >= 1 && number <= shape.width() ? number - 1 : NONE;
    }

    private String remedyForSeveral(List<Integer> candidates) {
        List<Integer> measured = candidates.stream()
                .filter(column -> !(column == 0 && shape.column(0).numbersTheRows())
                        && !(shape.header() != null && CellWords.headsNames(shape.name(column))))
                .toList();
        String remedy;
        if (purpose != Purpose.PAIRS) {
            remedy = "choose one with --column"
                    + (shape.header() == null
                                    && measured.equals(all)
                                    && !options.variables().needsColumns()
                            ? ", or give --format list if every number is a weight"
                            : "");
        } else if (shape.isOneRow()) {
            remedy = "give --columns 1,2 if they are one pair, or write one difference per line";
        } else if (measured.size() == 1) {
            remedy = "give --column " + argument(measured)
                    + " if it contains the differences, or name the two measurements with --columns";
        } else {
            remedy = groupsAmong(measured) + "give --columns " + (measured.size() == 2 ? argument(measured) : "A,B")
                    + " if two are paired, with --independent if they are two samples, or name a column of differences with --column";
        }
        return remedy + (linesMayBeNumbers() ? ", or give --separator none if a line is one number" : "");
    }

    /** A column of just two values beside one of many may number the groups. */
    private String groupsAmong(List<Integer> measured) {
        List<Integer> twoValued = measured.stream()
                .filter(column -> shape.column(column).cells().distinct().count() == 2)
                .toList();
        if (twoValued.size() != 1 || shape.data().size() < 4) {
            return "";
        }
        List<Integer> others =
                measured.stream().filter(column -> !twoValued.contains(column)).toList();
        return "give --column " + (others.size() == 1 ? argument(others) : "V") + " --by " + argument(twoValued)
                + " if the latter contains the group labels, or ";
    }

    private boolean linesMayBeNumbers() {
        String between =
                String.valueOf(source.separator().orElse(Separator.NONE).character());
        return options.separator().isEmpty()
                && (between.equals(" ") || (shape.header() == null && all.size() > 2))
                && !shape.column(0).isQuoted()
                && shape.data().stream().allMatch(row -> Numerals.isNumber(String.join(between, row.cells())));
    }

    /** Spells columns so that a shell passes them on unchanged. */
    private String argument(List<Integer> columns) {
        return columns.stream()
                .map(column -> shape.name(column).matches("\\w[\\w.]{0,39}")
                                && matches(shape.name(column)).size() == 1
                        ? shape.name(column)
                        : Integer.toString(column + 1))
                .collect(Collectors.joining(","));
    }

    private String list(List<Integer> columns) {
        return columns.stream()
                        .limit(LISTED)
                        .map(column -> shape.name(column).isEmpty()
                                ? "column " + (column + 1)
                                : InputException.quote(shape.name(column)))
                        .collect(Collectors.joining(", "))
                + (columns.size() > LISTED ? " and " + (columns.size() - LISTED) + " more" : "");
    }

    private InputException error(String problem) {
        return source.refuse(shape.model().line(), problem);
    }
}
