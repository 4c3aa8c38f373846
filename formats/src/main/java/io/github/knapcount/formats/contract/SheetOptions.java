package io.github.knapcount.formats.contract;

import java.util.Optional;

/**
 * What the user said about a workbook.
 *
 * @param name the sheet to read, by name or by number from 1
 * @param keepHiddenRows whether rows that are hidden or filtered out hold items
 */
public record SheetOptions(Optional<String> name, Optional<Boolean> keepHiddenRows) {
    public static final SheetOptions NONE = new SheetOptions(Optional.empty(), Optional.empty());

    public boolean isEmpty() {
        return name.isEmpty() && keepHiddenRows.isEmpty();
    }
}
