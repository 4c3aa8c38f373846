package io.github.knapcount.formats.table;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a first row that the rows below it break down, as official statistics put a country above its regions, and
 * those above its states. No word marks such rows.
 */
final class LeadingTotal {
    private static final int ROWS = 10_000;

    /** Small or round numbers are sums of their neighbours by chance: 4, 2, 2. */
    private static final int TELLING_DIGITS = 4;

    private final List<Long> lines = new ArrayList<>();

    /** Takes the line of each item in turn. */
    void add(long line) {
        if (lines.size() < ROWS) {
            lines.add(line);
        }
    }

    /** Returns the runs of items that follow one another below the first, and each sum to it in every column. */
    List<Breakdown> breakdowns(List<Instance> columns) {
        List<Breakdown> found = new ArrayList<>();
        if (columns.get(0).weight(0).stripTrailingZeros().precision() >= TELLING_DIGITS) {
            for (Optional<Breakdown> next = from(1, columns);
                    next.isPresent();
                    next = from(next.get().end(), columns)) {
                found.add(next.get());
            }
        }
        return found;
    }

    long line(int item) {
        return lines.get(item);
    }

    private Optional<Breakdown> from(int start, List<Instance> columns) {
        int end = endOfRun(start, columns.get(0));
        return end > start + 1 && columns.stream().allMatch(column -> endOfRun(start, column) == end)
                ? Optional.of(new Breakdown(start, end))
                : Optional.empty();
    }

    private int endOfRun(int start, Instance column) {
        BigDecimal rest = column.weight(0);
        int end = start;
        while (rest.signum() > 0 && end < lines.size()) {
            rest = rest.subtract(column.weight(end++));
        }
        return rest.signum() == 0 ? end : start;
    }

    /** The items from {@code start} up to {@code end}, which is left out. */
    record Breakdown(int start, int end) {}
}
