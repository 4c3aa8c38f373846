package io.github.knapcount.formats.table;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.number.SummaryWords.Suggestion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the rows that sum up the others, where neither the name nor the value alone would show it. */
final class SummaryRows {
    /** With more such names than this, they are categories. */
    private static final int MOST_SUSPECTS = 1000;

    private static final BigDecimal DOUBLE_ERROR = new BigDecimal("1e-12");

    private final List<Suspect> suspects = new ArrayList<>();

    /** Takes the row that became this item, and its values as they are written. */
    void suspect(int item, long line, String name, Suggestion suggestion, List<BigDecimal> values) {
        if (suspects.size() == MOST_SUSPECTS) {
            suspects.remove(MOST_SUSPECTS / 2);
        }
        suspects.add(new Suspect(item, line, name, suggestion, values));
    }

    Optional<Suspect> at(int item) {
        return suspects.stream().filter(suspect -> suspect.item() == item).findFirst();
    }

    /**
     * Returns the rows that are named like a summary and hold the sum, mean or median of the others, with such rows as
     * SD beside them.
     *
     * @param rowsAreLeftOut whether an average may cover rows that the columns lack, so that no value can refute it
     */
    List<Suspect> find(List<Instance> columns, boolean rowsAreLeftOut) {
        BitSet found = items(summariesOfAll(columns, rowsAreLeftOut));
        found.or(items(summariesOfRowsAbove(columns)));
        return suspects.stream().filter(suspect -> found.get(suspect.item())).toList();
    }

    /**
     * Tells whether the last item sums up the others in every column. In a single column, the last value equals the
     * mean too often by chance.
     */
    static boolean endsWithSummary(List<Instance> columns, List<BigDecimal> lastValues) {
        int last = columns.get(0).size() - 1;
        BitSet excluded = new BitSet();
        excluded.set(last);
        return IntStream.range(0, columns.size()).allMatch(i -> {
            Others others = Others.of(columns.get(i), 0, last, excluded);
            return columns.size() == 1
                    ? others.sum().compareTo(lastValues.get(i)) == 0
                    : others.areSummedUpBy(lastValues.get(i));
        });
    }

    /** Finds the summaries of groups, and those that other rows follow. */
    private List<Suspect> summariesOfRowsAbove(List<Instance> columns) {
        List<Suspect> found = new ArrayList<>();
        BitSet excluded = items(suspects);
        int start = 0;
        for (Suspect suspect : suspects) {
            if (suspect.suggestion() != Suggestion.SPREAD) {
                int from = start;
                if (IntStream.range(0, columns.size())
                        .allMatch(i -> Others.of(columns.get(i), from, suspect.item(), excluded)
                                .hasSumOrMean(suspect.values().get(i)))) {
                    found.add(suspect);
                }
                start = suspect.item() + 1;
            }
        }
        return found;
    }

    private List<Suspect> summariesOfAll(List<Instance> columns, boolean rowsAreLeftOut) {
        List<Suspect> named = suspects.stream()
                .filter(suspect -> suspect.suggestion() != Suggestion.SPREAD)
                .toList();
        if (named.isEmpty()) {
            return List.of();
        }
        // A neighbour such as Max is a statistic if the summary leaves it out, and an item if it counts it.
        List<Suspect> withNeighbours = withNeighbours(named);
        List<Suspect> found = confirmed(named, withNeighbours, columns);
        if (!found.isEmpty()) {
            return withNeighbours(found);
        }
        Suspect last = named.get(named.size() - 1);
        found = confirmed(named, named, columns);
        if (found.isEmpty()) {
            found = confirmed(List.of(last), List.of(last), columns);
        }
        if (found.isEmpty() && rowsAreLeftOut && last.suggestion() == Suggestion.AVERAGE) {
            List<Suspect> block = withNeighbours(List.of(last));
            return block.get(block.size() - 1).item() == columns.get(0).size() - 1 ? block : List.of();
        }
        return found.isEmpty() ? found : withFollowers(found);
    }

    private static List<Suspect> confirmed(List<Suspect> named, List<Suspect> leftOut, List<Instance> columns) {
        BitSet excluded = items(leftOut);
        List<Others> others = columns.stream()
                .map(column -> Others.of(column, 0, column.size(), excluded))
                .toList();
        return named.stream()
                .filter(suspect -> IntStream.range(0, others.size())
                        .anyMatch(i ->
                                others.get(i).areSummedUpBy(suspect.values().get(i))))
                .toList();
    }

    /** Adds the suspects that form an unbroken run with these. */
    private List<Suspect> withNeighbours(List<Suspect> rows) {
        BitSet chosen = items(withFollowers(rows));
        for (int i = suspects.size() - 1; i >= 0; i--) {
            Suspect suspect = suspects.get(i);
            if (chosen.get(suspect.item() + 1) && suspect.suggestion() != Suggestion.WHOLE) {
                chosen.set(suspect.item());
            }
        }
        return suspects.stream().filter(suspect -> chosen.get(suspect.item())).toList();
    }

    private List<Suspect> withFollowers(List<Suspect> rows) {
        BitSet chosen = items(rows);
        for (Suspect suspect : suspects) {
            // Below a summary at the top, the items begin.
            if (suspect.item() > 1 && chosen.get(suspect.item() - 1)) {
                chosen.set(suspect.item());
            }
        }
        return suspects.stream().filter(suspect -> chosen.get(suspect.item())).toList();
    }

    static BitSet items(List<Suspect> rows) {
        BitSet items = new BitSet();
        rows.forEach(row -> items.set(row.item()));
        return items;
    }

    record Suspect(int item, long line, String name, Suggestion suggestion, List<BigDecimal> values) {}

    /**
     * What summaries of a column could say.
     *
     * @param sumError how far rounding each value may have moved their sum
     */
    private record Others(int size, BigDecimal sum, BigDecimal sumError, double median) {
        static Others of(Instance column, int from, int to, BitSet excluded) {
            int[] items = IntStream.range(from, to)
                    .filter(item -> !excluded.get(item))
                    .toArray();
            BigDecimal sum = Arrays.stream(items).mapToObj(column::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
            double[] sorted = Arrays.stream(items)
                    .mapToDouble(item -> column.weight(item).doubleValue())
                    .sorted()
                    .toArray();
            int size = sorted.length;
            return new Others(
                    size,
                    sum,
                    column.scale() > 0 ? BigDecimal.valueOf(5L * (size + 1), column.scale() + 1) : BigDecimal.ZERO,
                    size == 0 ? 0 : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2);
        }

        boolean areSummedUpBy(BigDecimal value) {
            double error = value.ulp().doubleValue() / 2 + Math.abs(median) * DOUBLE_ERROR.doubleValue();
            return hasSumOrMean(value) || (size > 1 && Math.abs(value.doubleValue() - median) <= error);
        }

        boolean hasSumOrMean(BigDecimal value) {
            BigDecimal slack = value.abs().multiply(DOUBLE_ERROR);
            // A mean may be cut off rather than rounded.
            BigDecimal lastPlace = value.ulp().max(slack);
            BigDecimal count = BigDecimal.valueOf(size);
            BigDecimal sumSlack = sumError.signum() == 0 ? slack : sumError.add(lastPlace);
            boolean isSum = value.subtract(sum).abs().compareTo(sumSlack) <= 0;
            boolean isMean = value.multiply(count).subtract(sum).abs().compareTo(lastPlace.multiply(count)) < 0;
            return size > 1 && (isSum || isMean);
        }
    }
}
