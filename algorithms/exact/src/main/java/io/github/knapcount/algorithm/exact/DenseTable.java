package io.github.knapcount.algorithm.exact;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The number of subsets of each weight from 0 to a limit: the coefficients of {@code Π (1 + x^w)}, exactly.
 *
 * <p>Cells are split into {@link Plane}s of 52-bit limbs. Adding an item is linear, so each plane takes a batch of 12
 * items alone, while it is in cache, and one pass then carries between planes. Planes and blocks appear only when a
 * count reaches them. The coefficients are symmetric about half of the weight added so far, so only the lower half is
 * computed. The cost is at most {@code items × cells × limbs} additions.
 */
final class DenseTable {
    static final int MAX_CELLS = Integer.MAX_VALUE - 2 * Plane.BLOCK;

    /** Fewer limbs than this are not worth handing to other threads. */
    private static final int PARALLEL_LIMBS = 1 << 17;

    private static final int BLOCKS_PER_TASK = 16;

    private final int limit;
    private final Context context;
    private final boolean parallel;
    private final List<Plane> planes = new ArrayList<>();

    /** The weight of all items added. */
    private long total;

    /** The last cell that is filled in: the limit, or at least half of the total. */
    private int known;

    /** Builds the table, adding the items in the given order, and advances the meter by their {@link #work}. */
    DenseTable(int[] weights, int limit, boolean parallel, Meter meter, Context context) {
        this.limit = limit;
        this.context = context;
        this.parallel = parallel;
        addPlane().writableBlock(0)[0] = 1;
        for (int from = 0; from < weights.length; from += CellLimbs.SPARE_BITS) {
            int[] batch = Arrays.copyOfRange(weights, from, Math.min(weights.length, from + CellLimbs.SPARE_BITS));
            addBatch(batch);
            meter.advance((double) batch.length * from * known);
        }
        for (Plane plane : planes) {
            context.checkpoint();
            plane.mirror(total, known, limit);
        }
        known = limit;
    }

    /** Returns the work of building a table, in units that serve only to show progress. */
    static double work(int[] weights, int limit) {
        double work = 0;
        long total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            work += (double) i * Math.min(limit, total / 2);
        }
        return work;
    }

    BigInteger get(int cell) {
        long[] digits = new long[planes.size()];
        for (int p = 0; p < digits.length; p++) {
            digits[p] = planes.get(p).get(cell);
        }
        return CellLimbs.toBigInteger(digits);
    }

    /** Turns the counts of subsets of each weight into those of at most that weight. */
    void accumulate() {
        addPlane();
        for (int p = planes.size() - 2; p >= 0; p--) {
            context.checkpoint();
            planes.get(p).accumulate(planes.get(p + 1));
        }
        carry();
    }

    /** Returns the sum of {@code get(s) · other.get(weight - s)} over all {@code s}, for tables of the same limit. */
    BigInteger productCoefficient(DenseTable other, int weight) {
        BigInteger[] parts = new BigInteger[weight / Plane.BLOCK / BLOCKS_PER_TASK + 1];
        IntConsumer part = task -> {
            long[] digits = new long[planes.size() + other.planes.size() + 2];
            long[] reversed = planes.get(0).newBuffer();
            int end = Math.min(weight / Plane.BLOCK + 1, (task + 1) * BLOCKS_PER_TASK);
            for (int b = task * BLOCKS_PER_TASK; b < end; b++) {
                addBlockProduct(other, weight, b, reversed, digits);
            }
            parts[task] = CellLimbs.toBigInteger(digits);
        };
        context.forEach(parts.length, part);
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger value : parts) {
            sum = sum.add(value);
        }
        return sum;
    }

    private void addBlockProduct(DenseTable other, int weight, int b, long[] reversed, long[] digits) {
        int top = weight - b * Plane.BLOCK;
        int length = Math.min(Plane.BLOCK, top + 1);
        for (int q = 0; q < other.planes.size(); q++) {
            if (other.planes.get(q).read(top + 1 - length, length, reversed)) {
                context.checkpoint();
                reverse(reversed, length);
                for (int p = 0; p < planes.size(); p++) {
                    long[] block = planes.get(p).block(b);
                    if (block != null) {
                        CellLimbs.addDotProduct(block, reversed, length, digits, p + q);
                    }
                }
                CellLimbs.normalize(digits);
            }
        }
    }

    private void addBatch(int[] batch) {
        long oldTotal = total;
        int oldKnown = known;
        for (int weight : batch) {
            total += weight;
        }
        known = (int) Math.min(limit, total / 2);
        run(planes.size(), p -> {
            Plane plane = planes.get(p);
            long[] buffer = plane.newBuffer();
            plane.mirror(oldTotal, oldKnown, known);
            for (int weight : batch) {
                context.checkpoint();
                plane.addItem(weight, known, buffer);
            }
        });
        carry();
    }

    private void carry() {
        Plane top = addPlane();
        int blocks = known / Plane.BLOCK + 1;
        run((blocks - 1) / BLOCKS_PER_TASK + 1, task -> {
            long[] carries = top.newBuffer();
            for (int b = task * BLOCKS_PER_TASK; b < Math.min(blocks, (task + 1) * BLOCKS_PER_TASK); b++) {
                carryBlock(b, carries);
            }
        });
        while (planes.get(planes.size() - 1).isEmpty()) {
            planes.remove(planes.size() - 1);
        }
    }

    /** The top plane is empty, so it absorbs the last carries and leaves the buffer zero for the next block. */
    private void carryBlock(int b, long[] carries) {
        boolean mayCarry = false;
        for (Plane plane : planes) {
            mayCarry = plane.block(b) != null || (mayCarry && !CellLimbs.isZero(carries));
            if (mayCarry) {
                CellLimbs.carry(plane.writableBlock(b), carries);
            }
        }
    }

    private Plane addPlane() {
        Plane plane = new Plane(limit + 1);
        planes.add(plane);
        return plane;
    }

    private void run(int tasks, IntConsumer task) {
        if (parallel && (long) known * planes.size() >= PARALLEL_LIMBS) {
            context.forEach(tasks, task);
        } else {
            for (int i = 0; i < tasks; i++) {
                task.accept(i);
            }
        }
    }

    private static void reverse(long[] values, int length) {
        for (int i = 0, j = length - 1; i < j; i++, j--) {
            long value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
