package io.github.knapcount.formats.contract;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the {@link ReadingNotes} of one file while it is read. */
public final class NoteTaker {
    private static final int LISTED_LINES = 5;

    private final Map<Reason, SkippedRows> skipped = new EnumMap<>(Reason.class);
    private final List<String> notices = new ArrayList<>();
    private String unit = "";
    private @Nullable Set<Object> noted;

    /** For a table whose columns are read one by one, so that several columns may give the same note about a row. */
    public void noteEachRowOnce() {
        noted = new HashSet<>();
    }

    public void skip(Reason reason, long line) {
        if (noted != null && !noted.add(List.of(reason, line))) {
            return;
        }
        SkippedRows before = skipped.getOrDefault(reason, new SkippedRows(reason, 0, List.of()));
        List<Long> lines = before.firstLines();
        if (lines.size() < LISTED_LINES) {
            lines = Stream.concat(lines.stream(), Stream.of(line)).sorted().toList();
        }
        skipped.put(reason, new SkippedRows(reason, before.count() + 1, lines));
    }

    public boolean hasSkipped(Reason reason) {
        return skipped.containsKey(reason);
    }

    public void notice(String text) {
        if (noted == null || noted.add(text)) {
            notices.add(text);
        }
    }

    /** Says how the cells spelled their numbers, where that is more than digits. */
    public void noteSpelling(WeightCells cells) {
        unit = cells.unit();
        if (!unit.isEmpty()) {
            notice("the numbers carry the sign " + InputException.quote(unit) + " and are read as written, in "
                    + (unit.equals("%") ? "percentage points" : "that unit"));
        }
        if (cells.firstInParentheses() != 0) {
            notice("numbers in parentheses are read as negative, first on line " + cells.firstInParentheses());
        }
    }

    /** Says so if the last weight is the sum of several others, which is not enough evidence to refuse the file. */
    public void noteIfLastIsTotal(List<Instance> columns, long line, boolean isAloneOnLine) {
        for (Instance column : columns) {
            if (!endsWithTotal(column)) {
                return;
            }
        }
        notice("the last number, on line " + line
                + ", is the sum of the others and was read as data; if it is a total, "
                + (isAloneOnLine ? "give --ignore-lines " + line : "remove it"));
    }

    public ReadingNotes notes() {
        return new ReadingNotes(List.copyOf(skipped.values()), List.copyOf(notices), unit);
    }

    private static boolean endsWithTotal(Instance column) {
        if (column.size() < 3) {
            return false;
        }
        BigDecimal last = column.weight(column.size() - 1);
        return last.signum() != 0 && last.add(last).compareTo(column.totalWeight()) == 0;
    }
}
