package io.github.knapcount.algorithm.stepfunction;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;

/** A rising step function of the capacity. Its first step is at 0, and each value holds until the next position. */
public final class Steps {
    private static final int BURST = 1 << 12;

    public final Positions positions;
    private double[] values = new double[16];

    /** How values are added and thinned. */
    public interface Arithmetic {
        /** Returns the sum, given that {@code smaller} is at most {@code larger}. */
        double sum(double larger, double smaller);

        /** Returns the value above which a step that follows one of this value must be kept. */
        double threshold(double value);
    }

    public Steps(BigInteger capacity) {
        positions = Positions.upTo(capacity);
    }

    public int size() {
        return positions.size;
    }

    public double value(int step) {
        return values[step];
    }

    /** Returns how far the function rises at a step. */
    public double rise(int step) {
        return step == 0 ? values[0] : values[step] - values[step - 1];
    }

    public double last() {
        return values[size() - 1];
    }

    /** Gives a value to the position that was just added. */
    public void setLast(double value) {
        if (size() > values.length) {
            values = Arrays.copyOf(values, values.length + values.length / 2);
        }
        values[size() - 1] = value;
    }

    public void add(BigInteger position, double value) {
        positions.add(position);
        setLast(value);
    }

    /**
     * Becomes f(x) + f(x - w), thinned, by one merge of two sorted lists.
     *
     * @param floor the capacity below which the result will never be read, and may be wrong
     */
    public void setWithItem(
            Steps f, SortedItems items, int item, BigInteger floor, Arithmetic arithmetic, Context context) {
        Positions from = f.positions;
        Positions weights = items.weights();
        BigInteger weight = weights.get(item);
        int plainEnd = from.size;
        int shiftedEnd = from.countAtMost(items.capacity().subtract(weight));
        int plain = Math.max(1, from.countAtMost(floor));
        int shifted = from.countAtMost(floor.subtract(weight));
        double[] source = f.values;
        positions.size = 0;
        add(BigInteger.ZERO, shifted == 0 ? source[plain - 1] : arithmetic.sum(source[plain - 1], source[shifted - 1]));
        double threshold = arithmetic.threshold(last());
        for (int turn = 0; plain < plainEnd || shifted < shiftedEnd; turn++) {
            int turns = shifted == 0 ? 0 : Math.min(BURST, Math.min(plainEnd - plain, shiftedEnd - shifted));
            if (turns > 0 && from instanceof Positions.Narrow) {
                context.checkpoint();
                long cursors = mergeLongs(f, weight.longValue(), plain, shifted, turns, arithmetic);
                plain = (int) (cursors >>> Integer.SIZE);
                shifted = (int) cursors;
                threshold = arithmetic.threshold(last());
                continue;
            }
            if (turn % BURST == 0) {
                context.checkpoint();
            }
            long order = shifted == shiftedEnd
                    ? -1
                    : plain == plainEnd ? 1 : from.compareToSum(plain, from, shifted, weights, item);
            plain += (int) ((order - 1) >>> 63);
            shifted += (int) (~order >>> 63);
            double value = shifted == 0 ? source[plain - 1] : arithmetic.sum(source[plain - 1], source[shifted - 1]);
            if (value > threshold) {
                if (order <= 0) {
                    positions.add(from, plain - 1);
                } else {
                    positions.addSum(from, shifted - 1, weights, item);
                }
                setLast(value);
                threshold = arithmetic.threshold(value);
            }
        }
    }

    /**
     * Takes turns of the merge in which neither list can end. It has no branch on the data, which would be mispredicted
     * half the time: values are not negative, so their bits compare as they do.
     *
     * @return the new {@code plain} and {@code shifted}, in the high and the low half
     */
    private long mergeLongs(Steps f, long weight, int plain, int shifted, int turns, Arithmetic arithmetic) {
        Positions.Narrow target = (Positions.Narrow) positions;
        int size = size();
        if (size + turns > Math.min(values.length, target.values.length)) {
            values = Arrays.copyOf(values, size + size / 2 + turns);
            target.values = Arrays.copyOf(target.values, values.length);
        }
        long[] from = ((Positions.Narrow) f.positions).values;
        double[] source = f.values;
        long[] keptPositions = target.values;
        double[] keptValues = values;
        long threshold = Double.doubleToRawLongBits(arithmetic.threshold(last()));
        for (int turn = 0; turn < turns; turn++) {
            long moved = from[shifted] + weight;
            long order = from[plain] - moved;
            plain += (int) ((order - 1) >>> 63);
            shifted += (int) (~order >>> 63);
            double value = arithmetic.sum(source[plain - 1], source[shifted - 1]);
            keptPositions[size] = moved + (order & (order >> 63));
            keptValues[size] = value;
            long keep = (threshold - Double.doubleToRawLongBits(value)) >> 63;
            threshold ^= (threshold ^ Double.doubleToRawLongBits(arithmetic.threshold(value))) & keep;
            size -= (int) keep;
        }
        target.size = size;
        return (long) plain << Integer.SIZE | shifted;
    }
}
