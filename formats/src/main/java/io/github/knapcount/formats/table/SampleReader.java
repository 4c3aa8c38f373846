package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.RowLabels;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.SummaryWords;
import io.github.knapcount.formats.number.SummaryWords.Suggestion;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.GroupRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads measurements with the labels of their rows. Pairs are read side by side. Independent samples are read column by
 * column, and each may end early: within the rows of one key, the empty cells below its last value are ignored.
 */
final class SampleReader {
    private final RowSource source;
    private final Table table;
    private final NoteTaker notes;
    private final boolean skipsMissing;
    private final List<Integer> labelColumns;
    private final GroupLabels groupLabels;
    private final NumberCells numbers;
    private final List<Strand> strands = new ArrayList<>();
    private final Map<List<String>, Key> keys = new LinkedHashMap<>();

    SampleReader(RowSource source, Table table, ReadRequest request, NoteTaker notes) {
        this.source = source;
        this.table = table;
        this.notes = notes;
        skipsMissing = request.table().missing().orElse(null) == TableOptions.Missing.SKIP;
        groupLabels = new GroupLabels(table.shape());
        ColumnChoice choice = table.columns();
        List<Integer> named = choice.weights();
        List<Integer> values = named.subList(0, named.size() - request.labelColumns());
        labelColumns = named.subList(values.size(), named.size());
        numbers = table.numbers(Stream.concat(
                        values.stream(), choice.numeric().stream().filter(column -> !labelColumns.contains(column)))
                .toList());
        boolean apart = request.purpose() == Purpose.SAMPLES && values.size() > 1;
        if (apart) {
            notes.noteEachRowOnce();
        }
        for (List<Integer> columns : apart ? values.stream().map(List::of).toList() : List.of(values)) {
            strands.add(new Strand(columns, new ColumnReader(source, table, request.table(), notes, columns, numbers)));
        }
    }

    List<FileContents> read() {
        for (TableRow row = table.next(); row != null; row = table.next()) {
            List<String> labels = new ArrayList<>(labelColumns.size());
            for (int column : labelColumns) {
                labels.add(groupLabels.of(row, column));
            }
            for (Strand strand : strands) {
                strand.take(row, labels);
            }
        }
        groupLabels.report(notes);
        for (int column = 0; column < labelColumns.size(); column++) {
            int place = column;
            GroupRules.similarNames(keys.keySet().stream()
                            .map(key -> key.get(place))
                            .distinct()
                            .toList())
                    .ifPresent(notes::notice);
        }
        List<FileContents> columns = new ArrayList<>();
        for (Strand strand : strands) {
            columns.addAll(strand.finish());
        }
        columns.replaceAll(column -> column.with(notes.notes(), column.labels()));
        return columns;
    }

    private Key keyOf(List<String> labels) {
        return keys.computeIfAbsent(
                labels,
                cells -> new Key(cells, cells.stream().anyMatch(cell -> SummaryWords.of(cell) != Suggestion.NOTHING)));
    }

    private String heading(int column) {
        String name = table.shape().name(column);
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    /** Tells whether a group has a name such as ALL or Mean. Its rows are data, whatever their values. */
    private record Key(List<String> labels, boolean soundsLikeSummary) {}

    /** Columns that are read together. */
    private final class Strand {
        private final List<Integer> columns;
        private final ColumnReader reader;
        private final List<List<String>> itemKeys = new ArrayList<>();
        private final Map<List<String>, List<TableRow>> gaps = new HashMap<>();

        Strand(List<Integer> columns, ColumnReader reader) {
            this.columns = columns;
            this.reader = reader;
        }

        void take(TableRow row, List<String> labels) {
            if (strands.size() > 1 && !row.commented()) {
                if (row.cell(columns.get(0)).isEmpty() && row.type(columns.get(0)) != CellType.UNCALCULATED) {
                    table.requireLength(row);
                    gaps.computeIfAbsent(labels, key -> new ArrayList<>()).add(row);
                    noteKey(labels);
                    return;
                }
                for (TableRow gap : Objects.requireNonNullElse(gaps.remove(labels), List.<TableRow>of())) {
                    read(gap, labels);
                }
            }
            read(row, labels);
        }

        List<FileContents> finish() {
            if (itemKeys.isEmpty() && strands.size() > 1) {
                throw source.refuse(
                        table.shape().model().line(),
                        InputException.quote(heading(columns.get(0)))
                                + " contains no measurements, so its sample is empty; choose another column");
            }
            List<FileContents> read = reader.finish();
            BitSet dropped = reader.droppedItems();
            RowLabels labels = new RowLabels(
                    labelColumns.stream().map(SampleReader.this::heading).toList(),
                    List.copyOf(keys.keySet()),
                    IntStream.range(0, itemKeys.size())
                            .filter(item -> !dropped.get(item))
                            .mapToObj(itemKeys::get)
                            .toList());
            return read.stream()
                    .map(column -> column.with(column.notes(), labels))
                    .toList();
        }

        private void read(TableRow row, List<String> labels) {
            if (!reader.isItem(row)) {
                if (!row.commented() && columns.stream().anyMatch(column -> numbers.isSkipped(row, column))) {
                    noteKey(labels);
                }
            } else if (!labels.contains("")) {
                Key key = keyOf(labels);
                reader.add(row, !key.soundsLikeSummary());
                itemKeys.add(key.labels());
            } else if (skipsMissing) {
                notes.skip(Reason.MISSING, row.line());
            } else {
                int column = labelColumns.get(labels.indexOf(""));
                throw source.refuse(
                        row.line(),
                        column,
                        "this row has no label under " + InputException.quote(heading(column))
                                + "; write it in every row of a group, or give --missing skip if the rows without one"
                                + " belong to no group");
            }
        }

        private void noteKey(List<String> labels) {
            if (!labels.contains("")) {
                keyOf(labels);
            }
        }
    }
}
