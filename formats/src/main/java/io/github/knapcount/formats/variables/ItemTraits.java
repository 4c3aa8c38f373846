package io.github.knapcount.formats.variables;

import io.github.knapcount.formats.number.Odds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a file says about its items besides their weights. A reader adds each trait for every item in turn, or for
 * none. The items of a matrix are its cells, and its rows are their groups.
 */
public final class ItemTraits {
    final LongColumn lines = new LongColumn();
    final LongColumn groups = new LongColumn();
    final List<String> groupNames = new ArrayList<>();
    final LongColumn bounds = new LongColumn();

    /** The masses of leaving an item out and of taking it, where they are not both 1. */
    final Map<Integer, List<BigDecimal>> literalWeights = new HashMap<>();

    private final Map<String, Integer> groupsByName = new HashMap<>();
    private final LongColumn columns = new LongColumn();
    private final LongColumn taken = new LongColumn();
    private final LongColumn left = new LongColumn();
    private final LongColumn digits = new LongColumn();
    private final LongColumn repeats = new LongColumn();
    private LeftSide leftSide = new LeftSide(false, BigDecimal.ZERO);

    /** The left side of a constraint as it was written: the weight of a subset, perhaps negated, plus a constant. */
    public record LeftSide(boolean negated, BigDecimal constant) {}

    public void setLeftSide(LeftSide written) {
        leftSide = written;
    }

    /** Returns the weight itself unless the file is a constraint. */
    public LeftSide leftSide() {
        return leftSide;
    }

    /** Puts the next item into the group of this name. */
    public void addToGroup(String name, long line) {
        if (groupsByName.putIfAbsent(name, groupNames.size()) == null) {
            groupNames.add(name);
        }
        groups.add(groupsByName.getOrDefault(name, 0));
        lines.add(line);
    }

    /** Starts a row of a matrix. */
    public void startRow(String name) {
        groupNames.add(name);
    }

    /** Puts the next item into the last row, as its alternative with this number from 1. */
    public void addToRow(int column) {
        groups.add(groupNames.size() - 1);
        columns.add(column);
    }

    /** Takes the next item's probability, after its group if it has one. */
    public void addOdds(Odds odds) {
        taken.add(Double.doubleToRawLongBits(odds.taken()));
        left.add(Double.doubleToRawLongBits(odds.left()));
        if (hasGroups()) {
            digits.add((long) odds.decimals() << Integer.SIZE | odds.digits());
        }
    }

    public void addBound(long bound) {
        bounds.add(bound);
    }

    public void addRepeats(long times) {
        repeats.add(times);
    }

    public void setLiteralWeights(int item, BigDecimal ifFalse, BigDecimal ifTrue) {
        literalWeights.put(item, List.of(ifFalse, ifTrue));
    }

    /** Forgets the items that turned out to be summaries. */
    public void remove(BitSet dropped) {
        for (LongColumn column : List.of(lines, groups, bounds, columns, taken, left, digits, repeats)) {
            column.remove(dropped);
        }
    }

    public boolean hasGroups() {
        return !groups.isEmpty();
    }

    public boolean isMatrix() {
        return !columns.isEmpty();
    }

    public boolean hasOdds() {
        return !taken.isEmpty();
    }

    public boolean hasBounds() {
        return !bounds.isEmpty();
    }

    public boolean hasRepeats() {
        return !repeats.isEmpty();
    }

    public boolean hasLiteralWeights() {
        return !literalWeights.isEmpty();
    }

    /** Tells whether any literal has the weight 0. */
    public boolean hasZeroWeight() {
        return literalWeights.values().stream().flatMap(List::stream).anyMatch(weight -> weight.signum() == 0);
    }

    /** Returns the name of an item's group, which is empty for a row of a matrix without names. */
    public String groupName(int item) {
        return groupNames.get((int) groups.get(item));
    }

    /** Returns the row of a matrix that holds an item, from 1. */
    public long row(int item) {
        return groups.get(item) + 1;
    }

    /** Returns an item's place among the columns of alternatives of a matrix, from 1. */
    public long column(int item) {
        return columns.get(item);
    }

    /** Returns an item's probability. Only in a group is it known how that was written. */
    Odds odds(int item) {
        long written = digits.isEmpty() ? 0 : digits.get(item);
        return new Odds(
                Double.longBitsToDouble(taken.get(item)),
                Double.longBitsToDouble(left.get(item)),
                (int) (written >> Integer.SIZE),
                (int) written);
    }

    long repeats(int item) {
        return repeats.isEmpty() ? 1 : repeats.get(item);
    }
}
