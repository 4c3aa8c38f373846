package io.github.knapcount.cli;

import io.github.knapcount.formats.text.Csv;
import io.github.knapcount.formats.variables.ItemTraits;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Prints samples as they are drawn: one a line, or as the start of a JSON object. */
final class SamplePrinter {
    private final VariableFile file;
    private final ItemTraits traits;
    private final boolean names;
    private final boolean json;
    private final PrintWriter out;
    private long printed;

    SamplePrinter(VariableFile file, boolean names, boolean json, PrintWriter out) {
        this.file = file;
        this.names = names;
        this.json = json;
        this.out = out;
        traits = file.contents().traits();
    }

    /** Prints the items of a subset. */
    void printSubset(int[] items) {
        List<String> cells = new ArrayList<>(items.length);
        for (int item : items) {
            cells.add(cell(item, 1));
        }
        print(cells);
    }

    /** Prints a choice that takes each item the given number of times. */
    void printTimes(long[] times) {
        List<String> cells = new ArrayList<>();
        for (int item = 0; item < times.length; item++) {
            if (times[item] > 0) {
                cells.add(cell(item, times[item]));
            }
        }
        print(cells);
    }

    private void print(List<String> cells) {
        if (json) {
            int items = file.contents().instance().size();
            out.print(printed == 0 ? "{\n  \"items\" : " + items + ",\n  \"samples\" : [" : ",");
            out.print("\n    [" + String.join(", ", cells) + "]");
        } else {
            out.print(!names || cells.isEmpty() ? String.join(" ", cells) + "\n" : Csv.lines(List.of(cells)));
        }
        printed++;
    }

    private String cell(int item, long times) {
        String label = names ? name(item) : number(item);
        if (!json) {
            return (names ? Csv.text(label) : label) + (times == 1 ? "" : "*" + times);
        }
        String value = names || traits.isMatrix() ? Json.quote(label) : label;
        return file.variables().hasMultiples() ? "{\"item\" : " + value + ", \"times\" : " + times + "}" : value;
    }

    private String number(int item) {
        return traits.isMatrix() ? traits.row(item) + ":" + traits.column(item) : Integer.toString(item + 1);
    }

    /** An alternative is named with its group. Its value stands in for a name that it lacks. */
    private String name(int item) {
        List<String> known = file.contents().names();
        if (!traits.hasGroups()) {
            return known.get(item);
        }
        String group = traits.groupName(item);
        String own = known.isEmpty() ? "" : known.get(item);
        return (group.isEmpty() ? Long.toString(traits.row(item)) : group) + ":"
                + (own.isEmpty() ? Wording.plain(file.contents().instance().weight(item)) : own);
    }
}
