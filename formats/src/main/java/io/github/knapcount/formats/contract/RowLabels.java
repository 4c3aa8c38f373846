package io.github.knapcount.formats.contract;

import java.util.List;

/**
 * The cells that sort a table's rows into groups. A <em>key</em> holds a row's cell of each column of labels.
 *
 * @param headings one per column of labels
 * @param keys all that the file has, in the order of their first rows, even if their values are missing
 * @param ofItems the key of each item
 */
public record RowLabels(List<String> headings, List<List<String>> keys, List<List<String>> ofItems) {
    public static final RowLabels NONE = new RowLabels(List.of(), List.of(), List.of());
}
