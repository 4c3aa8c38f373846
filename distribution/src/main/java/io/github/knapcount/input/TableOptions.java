package io.github.knapcount.input;

import java.util.List;

/** What the user said about a table: the columns to read, by name or by number from 1. */
public record TableOptions(List<String> columns) {
    public static final TableOptions NONE = new TableOptions(List.of());
}
