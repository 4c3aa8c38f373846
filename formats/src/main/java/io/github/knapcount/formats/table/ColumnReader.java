package io.github.knapcount.formats.table;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.SummaryWords;
import io.github.knapcount.formats.number.SummaryWords.Suggestion;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.table.LeadingTotal.Breakdown;
import io.github.knapcount.formats.table.SummaryRows.Suspect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the chosen columns of a table side by side, so that item i of each comes from the same row. */
final class ColumnReader {
    private final RowSource source;
    private final Table table;
    private final TableOptions options;
    private final NoteTaker notes;
    private final List<Integer> weights;
    private final List<Integer> texts;
    private final int nameColumn;

    /** Where rows are in groups, the unused columns, any of which may mark a group's summary. */
    private final List<Integer> bystanders;

    private final NumberCells numbers;
    private final List<WeightCollector> items;
    private final TraitColumns traits;
    private final SummaryRows summaries = new SummaryRows();
    private final LeadingTotal leadingTotal = new LeadingTotal();
    private PackedNames names = new PackedNames();
    private final BitSet droppedItems = new BitSet();
    private long lastLine;

    ColumnReader(RowSource source, Table table, TableOptions options, NoteTaker notes) {
        this(source, table, options, notes, List.of(), null);
    }

    /** Reads these columns, or the chosen ones if there are none, and may share its reader of numbers. */
    ColumnReader(
            RowSource source,
            Table table,
            TableOptions options,
            NoteTaker notes,
            List<Integer> own,
            @Nullable NumberCells shared) {
        this.source = source;
        this.table = table;
        this.options = options;
        this.notes = notes;
        // A ragged row shifts cells between columns, which would make any later message misleading.
        table.shape().data().stream()
                .filter(row -> !isTotal(row.cell(0)) || keepsTotals())
                .forEach(table::requireLength);
        ColumnChoice columns = table.columns();
        weights = own.isEmpty() ? columns.weights() : own;
        texts = columns.texts(weights);
        nameColumn = columns.names(weights);
        List<Integer> used = Stream.concat(columns.weights().stream(), columns.traits().stream())
                .toList();
        boolean grouped = !own.isEmpty() || options.variables().groupColumn().isPresent();
        bystanders = IntStream.range(0, grouped ? table.shape().usedWidth() : 0)
                .filter(column -> !used.contains(column))
                .boxed()
                .toList();
        numbers = shared != null
                ? shared
                : table.numbers(Stream.concat(weights.stream(), columns.numeric().stream())
                        .toList());
        items = weights.stream()
                .map(column ->
                        new WeightCollector(source.file(), options.variables().unlimited()))
                .toList();
        traits = new TraitColumns(source, table.shape(), columns, options);
    }

    List<FileContents> read() {
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (isItem(row)) {
                add(row, true);
            }
        }
        return finish();
    }

    /** Returns the items that {@link #finish} has left out, numbered as they were added. */
    BitSet droppedItems() {
        return droppedItems;
    }

    List<FileContents> finish() {
        List<Instance> columns =
                items.stream().map(column -> TableReader.build(source, column)).toList();
        if (!keepsTotals()) {
            List<Instance> rest = withoutSummaries(columns);
            // Once a row is dropped, the items no longer match their lines.
            columns = rest.get(0).size() == columns.get(0).size() ? withoutLeadingTotals(rest) : rest;
        }
        traits.checkGroups(notes);
        numbers.report(notes);
        TableShape shape = table.shape();
        List<FileContents> result = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            result.add(FileContents.named(
                            source.file(),
                            shape.usedWidth() == 1 ? "list" : "table",
                            columns.get(i),
                            names,
                            shape.heading(weights.get(i), options),
                            notes.notes())
                    .with(traits.traits));
        }
        return result;
    }

    boolean isItem(TableRow row) {
        if (row.commented()) {
            table.skipComment(row, weights.get(0));
            return false;
        }
        String label = label(row);
        if (!keepsTotals() && (isTotal(label) || (nameColumn > 0 && isTotal(row.cell(0))))) {
            skipSummary(
                    row.line(),
                    InputException.quote(isTotal(label) ? label : row.cell(0)) + " may be a total of the others");
            return false;
        }
        table.requireLength(row);
        for (int column : weights) {
            if (numbers.isSkipped(row, column) || traits.isSkipped(row)) {
                notes.skip(Reason.MISSING, row.line());
                return false;
            }
        }
        return true;
    }

    void add(TableRow row, boolean mayBeSummary) {
        lastLine = row.line();
        leadingTotal.add(lastLine);
        String label = label(row);
        Suggestion suggestion = mayBeSummary ? suggestion(row, label) : Suggestion.NOTHING;
        List<BigDecimal> values = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            DecimalParser number = numbers.read(row, weights.get(i));
            items.get(i).add(number, row.line());
            if (i == 0) {
                traits.add(row, number);
            }
            if (suggestion != Suggestion.NOTHING) {
                values.add(number.value());
            }
        }
        if (suggestion != Suggestion.NOTHING) {
            summaries.suspect(items.get(0).size() - 1, row.line(), label, suggestion, values);
        }
        if (nameColumn != ColumnChoice.NONE) {
            names.append(row.cell(nameColumn));
        }
    }

    /** Returns the row's name or, as a summary's label may stand in any column of text, the first that it has. */
    private String label(TableRow row) {
        for (int column : bystanders) {
            String cell = row.cell(column);
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && (isTotal(cell) || SummaryWords.of(cell) != Suggestion.NOTHING)) {
                return cell;
            }
        }
        String name = row.cell(Math.max(nameColumn, 0));
        for (int i = 0; name.isEmpty() && i < texts.size(); i++) {
            name = row.cell(texts.get(i));
        }
        return name.isEmpty() ? row.cell(0) : name;
    }

    private Suggestion suggestion(TableRow row, String label) {
        if (table.shape().width() == 1 || keepsTotals()) {
            return Suggestion.NOTHING;
        }
        Suggestion suggestion = SummaryWords.of(label);
        return suggestion == Suggestion.NOTHING && nameColumn > 0 ? SummaryWords.of(row.cell(0)) : suggestion;
    }

    private List<Instance> withoutSummaries(List<Instance> columns) {
        int last = columns.get(0).size() - 1;
        List<Suspect> found =
                summaries.find(columns, notes.hasSkipped(Reason.MISSING) || notes.hasSkipped(Reason.IGNORED));
        if (found.isEmpty() && endsWithUnnamedSummary(columns)) {
            if (options.keepTotals().isEmpty()) {
                throw source.refuse(
                        lastLine,
                        "this row has no name and summarises the others; give --totals skip or --ignore-lines "
                                + lastLine + " to leave it out, or --totals keep if it is data");
            }
            found = List.of(new Suspect(last, lastLine, "", Suggestion.WHOLE, List.of()));
        }
        if (found.isEmpty()) {
            summaries
                    .at(last)
                    .filter(row -> row.suggestion() != Suggestion.SPREAD || columns.size() > 1)
                    .ifPresentOrElse(
                            row -> notes.notice("the row " + InputException.quote(row.name()) + " on line " + lastLine
                                    + " was read as data, as it is neither the sum nor the mean of the others; if it is"
                                    + " a summary, give --ignore-lines " + lastLine),
                            () -> notes.noteIfLastIsTotal(columns, lastLine, source.hasOneRowALine()));
            return columns;
        }
        String more = found.size() == 1 ? "" : ", like " + (found.size() - 1) + " more,";
        found.forEach(row -> skipSummary(
                row.line(),
                InputException.quote(row.name()) + more + " may be a sum, mean or other summary of the rest"));
        BitSet dropped = SummaryRows.items(found);
        droppedItems.or(dropped);
        names = names.without(dropped);
        traits.traits.remove(dropped);
        return columns.stream().map(column -> without(column, dropped)).toList();
    }

    /** One run of rows may add up to the first row by chance, but two runs do not. The last run contains the items. */
    private List<Instance> withoutLeadingTotals(List<Instance> columns) {
        List<Breakdown> found = nameColumn == ColumnChoice.NONE ? List.of() : leadingTotal.breakdowns(columns);
        if (found.isEmpty()) {
            return columns;
        }
        Breakdown last = found.get(found.size() - 1);
        String totals = leadingTotal.line(0) + (last.start() == 1 ? "" : "-" + leadingTotal.line(last.start() - 1));
        String sum = InputException.quote(names.get(0)) + " is the sum of lines " + leadingTotal.line(last.start())
                + " to " + leadingTotal.line(last.end() - 1);
        if (found.size() == 1) {
            notes.notice("the row " + sum + " and was read as data; if it is a total, give --ignore-lines " + totals);
            return columns;
        }
        if (options.keepTotals().isEmpty()) {
            throw source.refuse(
                    leadingTotal.line(0),
                    "lines " + totals + " may be a total and its subtotals, as the row " + sum
                            + " and of the rows between; give --totals skip to leave them out, or --totals keep if they"
                            + " are data");
        }
        if (last.end() < names.size()) {
            notes.notice(
                    "the rows from " + InputException.quote(names.get(last.end())) + " on are not part of the total "
                            + InputException.quote(names.get(0)) + ", and were read as data");
        }
        BitSet dropped = new BitSet();
        dropped.set(0, last.start());
        droppedItems.or(dropped);
        dropped.stream().forEach(item -> notes.skip(Reason.SUMMARY, leadingTotal.line(item)));
        names = names.without(dropped);
        traits.traits.remove(dropped);
        return columns.stream().map(column -> without(column, dropped)).toList();
    }

    private boolean endsWithUnnamedSummary(List<Instance> columns) {
        int last = names.size() - 1;
        if (last < 2 || !names.get(last).isEmpty() || names.get(last - 1).isEmpty()) {
            return false;
        }
        List<BigDecimal> values =
                columns.stream().map(column -> asWritten(column.weight(last))).toList();
        return SummaryRows.endsWithSummary(columns, values);
    }

    /** Removes the zeros with which other values have padded this one's decimals. */
    private static BigDecimal asWritten(BigDecimal weight) {
        BigDecimal stripped = weight.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()));
    }

    private static Instance without(Instance column, BitSet dropped) {
        Instance.Builder kept = Instance.builder();
        for (int item = dropped.nextClearBit(0); item < column.size(); item = dropped.nextClearBit(item + 1)) {
            kept.add(asWritten(column.weight(item)));
        }
        return kept.capacity(0).build();
    }

    private void skipSummary(long line, String doubt) {
        if (options.keepTotals().isEmpty()) {
            throw source.refuse(
                    line, "the row " + doubt + "; give --totals skip to leave it out, or --totals keep if it is data");
        }
        notes.skip(Reason.SUMMARY, line);
    }

    private boolean keepsTotals() {
        return options.keepTotals().orElse(false);
    }

    private static boolean isTotal(String cell) {
        return !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && CellWords.isTotal(cell);
    }
}
