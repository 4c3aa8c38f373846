package io.github.knapcount.cli;

import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.refusal.InputException;
import java.util.ArrayList;
import java.util.List;

/** Says which row was read as the header, so that a damaged first item cannot vanish unseen. */
final class HeaderNote {
    private final List<ColumnHeading> headings = new ArrayList<>();

    /** Takes columns of one file. */
    HeaderNote(List<FileContents> columns) {
        for (FileContents column : columns) {
            if (column.heading().isPresent()) {
                headings.add(column.heading().get());
            }
        }
    }

    /** Ends an answer: with a line if it is text for people, and else with a warning if one is due. */
    void tell(boolean isText, Terminal terminal) {
        if (!isText) {
            warnOfGuess(terminal);
        } else if (!headings.isEmpty()) {
            terminal.out().println("Header     " + place());
        }
    }

    /** Serves output for programs, which has no room for the line. A header that is beyond doubt needs no word. */
    void warnOfGuess(Terminal terminal) {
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
