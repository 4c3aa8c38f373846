package io.github.knapcount.cli;

import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.SkippedRows;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reports how a file was read, so that no row is dropped and no number reinterpreted without the user knowing. */
final class ReadingReport {
    private final List<ColumnHeading> headings = new ArrayList<>();
    private final FileContents contents;
    private final List<String> notices;

    /** Takes columns of one file. */
    ReadingReport(List<FileContents> columns) {
        for (FileContents column : columns) {
            if (column.heading().isPresent()) {
                headings.add(column.heading().get());
            }
        }
        contents = columns.get(0);
        notices = new ArrayList<>(contents.notes().notices());
    }

    /** Takes the column that a capacity or a quota applies to. */
    ReadingReport(FileContents column, Option option, BigDecimal threshold) {
        this(List.of(column));
        noteUnit(option, threshold);
    }

    /** If the weights are percentages, 50% and 50 are easily confused. */
    void noteUnit(Option option, BigDecimal threshold) {
        if (contents.notes().unit().equals("%") && option.isGiven()) {
            String given = option.text().strip();
            BigDecimal total = contents.instance().totalWeight();
            boolean mayMeanPoints = given.endsWith("%") && total.compareTo(BigDecimal.valueOf(100)) != 0;
            notices.add(InputException.quote(given) + " was taken as " + Wording.plain(threshold)
                    + " of the column's " + Wording.plain(total) + " percentage points"
                    + (mayMeanPoints ? "; omit its % sign if you mean that many points" : ""));
        }
    }

    void addNotice(String notice) {
        notices.add(notice);
    }

    /** Returns an answer's JSON fields, followed by those on the reading. Notices that it has are kept. */
    Map<String, Object> addTo(Map<String, Object> answer) {
        List<Map<String, Object>> skipped = new ArrayList<>();
        for (SkippedRows rows : contents.notes().skipped()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("reason", Option.spelling(rows.reason()));
            fields.put("rows", rows.count());
            fields.put("firstLines", rows.firstLines());
            skipped.add(fields);
        }
        Map<String, Object> fields = new LinkedHashMap<>(answer);
        List<Object> all = new ArrayList<>(notices);
        if (fields.remove("notices") instanceof List<?> others) {
            all.addAll(others);
        }
        fields.put("rowsSkipped", contents.notes().skippedRows());
        fields.put("skipped", skipped);
        fields.put("notices", all);
        return fields;
    }

    /**
     * Adds the notes on reading to a text answer. For other formats, prints the warnings that they have no place for.
     */
    void tell(Style style, Terminal terminal) {
        if (style == Style.TEXT) {
            print(terminal);
            return;
        }
        if (style != Style.JSON) {
            warnOfNotes(terminal);
        }
        warnOfGuess(terminal);
    }

    /** Prints warnings, for output that says nothing about how the file was read. */
    void warn(Terminal terminal) {
        warnOfNotes(terminal);
        warnOfGuess(terminal);
    }

    private void print(Terminal terminal) {
        for (SkippedRows rows : contents.notes().skipped()) {
            terminal.out().println("Skipped    " + rows.describe());
        }
        for (String notice : notices) {
            terminal.out().println("Notice     " + Terminal.printable(notice));
        }
        if (!headings.isEmpty()) {
            terminal.out().println("Header     " + place());
        }
    }

    /** A title, and the lines that the user named, need no warning. */
    private void warnOfNotes(Terminal terminal) {
        terminal.out().flush();
        for (SkippedRows rows : contents.notes().skipped()) {
            if (rows.reason() != Reason.TEXT && rows.reason() != Reason.IGNORED) {
                terminal.err().println("knapcount: skipped " + rows.describe());
            }
        }
        for (String notice : notices) {
            terminal.err().println("knapcount: " + Terminal.printable(notice));
        }
        terminal.err().flush();
    }

    /** A header that is certain need not be mentioned. */
    private void warnOfGuess(Terminal terminal) {
        if (!headings.isEmpty() && headings.get(0).isGuess()) {
            // With --header yes, the first row that is read is the header.
            String flags = "--header yes"
                    + (headings.get(0).belowTitle()
                            ? " --ignore-lines 1-" + (headings.get(0).line() - 1)
                            : "");
            terminal.out().flush();
            terminal.err()
                    .println("knapcount: took " + place()
                            + " for a heading; correct that row if it is an item, or confirm it with " + flags);
            terminal.err().flush();
        }
    }

    private String place() {
        List<String> texts = new ArrayList<>();
        for (ColumnHeading heading : headings) {
            texts.add(InputException.quote(heading.text()));
        }
        ColumnHeading first = headings.get(0);
        return Terminal.printable(String.join(" and ", texts)) + " on line " + first.line()
                + (first.belowTitle() ? " (below a title)" : "");
    }
}
