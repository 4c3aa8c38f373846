package io.github.knapcount.formats.benchmark;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FileHead;
import java.util.List;

/**
 * Recognises the layouts of multi-dimensional knapsacks by their length. After a line with n items, m constraints and
 * perhaps the optimum come n profits, nm weights and m capacities, in any order and wrapped anywhere.
 */
public final class SeveralConstraints {
    /** A start of this length may be followed by more. */
    private static final int LONG_START = 300_000;

    private SeveralConstraints() {}

    /** Call this once a file is refused: it gives the true cause, where the other refusal would offer a wrong remedy. */
    public static void refuseIfShown(FileHead head) {
        if (head.width(0) > 3) {
            return;
        }
        List<String[]> lines = head.text()
                .lines()
                .map(line -> line.split("#|//", -1)[0].strip())
                .filter(line -> !line.isEmpty())
                .map(line -> line.split("\\s+", -1))
                .toList();
        // OR-Library's files start with the number of their instances.
        int first = !lines.isEmpty() && lines.get(0).length == 1 ? 1 : 0;
        if (isRagged(lines, first) && isInstance(lines, first, head.text().length() > LONG_START)) {
            throw new InputException(head.file() + " is laid out as a multi-dimensional knapsack, and several"
                    + " constraints are not supported; copy the weights of one constraint to a file of their own, or"
                    + " use a general model counter");
        }
    }

    /** The rows of a table have one width. */
    private static boolean isRagged(List<String[]> lines, int first) {
        return lines.stream().skip(first).anyMatch(line -> line.length != lines.get(first).length);
    }

    private static boolean isInstance(List<String[]> lines, int first, boolean isCut) {
        String[] sizes = lines.get(first);
        if (sizes.length < 2 || sizes.length > 3 || !isSize(sizes[0]) || !isSize(sizes[1])) {
            return false;
        }
        long one = Long.parseLong(sizes[0]);
        long other = Long.parseLong(sizes[1]);
        long missing = one * other + one + other;
        int next = first + 1;
        while (missing > 0 && next < lines.size()) {
            missing -= lines.get(next++).length;
        }
        if (missing > 0) {
            return isCut
                    && next > first + 1
                    && lines.stream().allMatch(line -> Character.isDigit(line[0].charAt(0)))
                    && lines.get(first + 1).length > 3
                    && lines.get(first + 1).length <= Math.max(one, other) + 1;
        }
        if (missing == 0 && next < lines.size() && lines.get(next).length == 1) {
            // The optimum may come last.
            next++;
        }
        return missing == 0
                && (next == lines.size() || (lines.get(next).length == sizes.length && lines.size() - next > 3));
    }

    private static boolean isSize(String field) {
        return field.matches("[2-9]|[1-9]\\d{1,6}");
    }
}
