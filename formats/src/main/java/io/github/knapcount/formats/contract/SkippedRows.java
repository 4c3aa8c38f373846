package io.github.knapcount.formats.contract;

import java.util.List;
import java.util.StringJoiner;

/**
 * The rows that were left out for one reason.
 *
 * @param firstLines where the first few of them stand
 */
public record SkippedRows(Reason reason, long count, List<Long> firstLines) {
    /** Returns a phrase such as {@code 2 rows with a missing value (lines 3, 6)}. */
    public String describe() {
        StringJoiner lines = new StringJoiner(", ", count == 1 ? "(line " : "(lines ", ")");
        for (long line : firstLines) {
            lines.add(Long.toString(line));
        }
        if (count > firstLines.size()) {
            lines.add("...");
        }
        return count + (count == 1 ? " row " : " rows ") + reason.phrase + " " + lines;
    }

    /** Why a row is not an item. */
    public enum Reason {
        MISSING("with a missing value"),
        SUMMARY("with a total or other summary"),
        COMMENT("commented out"),
        IGNORED("named by --ignore-lines"),
        HIDDEN("hidden in the sheet"),
        TEXT("of text around the table");

        private final String phrase;

        Reason(String phrase) {
            this.phrase = phrase;
        }
    }
}
