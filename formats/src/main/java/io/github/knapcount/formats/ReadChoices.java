package io.github.knapcount.formats;

import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SheetOptions;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.LineRange;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.contract.VariableLayout;
import io.github.knapcount.formats.number.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** The separate choices of a request, so that one choice can change without naming the others. */
final class ReadChoices {
    Optional<String> format;
    OptionalInt instance;
    Optional<String> sheet;
    Optional<Boolean> keepHiddenRows;
    List<List<String>> columns;
    Optional<String> nameColumn;
    Optional<Separator> separator;
    Optional<DecimalMark> decimal;
    Optional<Boolean> header;
    Optional<Boolean> rowNames;
    Optional<Boolean> comments;
    Optional<Missing> missing;
    Optional<Boolean> keepTotals;
    boolean ragged;
    final List<LineRange> ignoredLines;

    ReadChoices(ReadRequest request) {
        TableOptions table = request.table();
        format = request.format();
        instance = request.instance();
        sheet = request.sheet().name();
        keepHiddenRows = request.sheet().keepHiddenRows();
        columns = table.columns();
        nameColumn = table.nameColumn();
        separator = table.separator();
        decimal = table.decimal();
        header = table.header();
        rowNames = table.rowNames();
        comments = table.comments();
        missing = table.missing();
        keepTotals = table.keepTotals();
        ragged = table.ragged();
        ignoredLines = new ArrayList<>(table.ignoredLines());
    }

    ReadRequest toRequest() {
        TableOptions table = new TableOptions(
                columns,
                nameColumn,
                separator,
                decimal,
                header,
                rowNames,
                comments,
                missing,
                keepTotals,
                ragged,
                List.copyOf(ignoredLines),
                VariableLayout.ITEMS);
        return new ReadRequest(format, instance, table, Purpose.ITEMS, new SheetOptions(sheet, keepHiddenRows));
    }

    /** Lists the choices that were made, in the words of the command line. */
    @Override
    public String toString() {
        StringJoiner made = new StringJoiner(", ");
        format.ifPresent(name -> made.add("format=" + name));
        instance.ifPresent(number -> made.add("instance=" + number));
        sheet.ifPresent(name -> made.add("sheet=" + name));
        keepHiddenRows.ifPresent(keep -> made.add(keep ? "hidden-rows=keep" : "hidden-rows=skip"));
        columns.forEach(names -> made.add("column=" + String.join(",", names)));
        nameColumn.ifPresent(name -> made.add("name-column=" + name));
        separator.ifPresent(choice -> made.add("separator=" + word(choice)));
        decimal.ifPresent(choice -> made.add("decimal=" + word(choice)));
        header.ifPresent(yes -> made.add(yes ? "header=yes" : "header=no"));
        rowNames.ifPresent(yes -> made.add(yes ? "row-names=yes" : "row-names=no"));
        comments.ifPresent(yes -> made.add(yes ? "comments=yes" : "comments=no"));
        missing.ifPresent(choice -> made.add("missing=" + word(choice)));
        keepTotals.ifPresent(keep -> made.add(keep ? "totals=keep" : "totals=skip"));
        if (ragged) {
            made.add("ragged");
        }
        ignoredLines.forEach(range -> made.add("ignore-lines=" + range.first() + "-" + range.last()));
        return made.toString();
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
