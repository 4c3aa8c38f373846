package io.github.knapcount.formats.contract;

import java.util.List;

/**
 * The notes that an answer must show about how its file was read.
 *
 * @param notices each a choice that the user may not expect
 * @param unit the percent or currency sign that the numbers carry, or the empty string
 */
public record ReadingNotes(List<SkippedRows> skipped, List<String> notices, String unit) {
    public static final ReadingNotes NONE = new ReadingNotes(List.of(), List.of(), "");

    public long skippedRows() {
        long count = 0;
        for (SkippedRows rows : skipped) {
            count += rows.count();
        }
        return count;
    }
}
