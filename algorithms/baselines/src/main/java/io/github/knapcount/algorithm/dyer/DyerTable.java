package io.github.knapcount.algorithm.dyer;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Dyer's table. It computes only the cells that a stretch of the last row depends on, and keeps only some rows. */
final class DyerTable {
    /** A thread takes this many cells through {@link DyerRow#STRIDE} rows while they stay in its cache. */
    private static final int TILE = 1 << 16;

    private final RoundedItems items;
    private final int lowest;
    private final int capacity;
    private final Context context;
    private final List<DyerRow> checkpoints = new ArrayList<>();
    private final DyerRow lastRow;

    /** Computes the last row from cell {@code lowest} to {@code capacity}. */
    DyerTable(RoundedItems items, int lowest, int capacity, Context context) {
        this.lowest = lowest;
        this.items = items;
        this.capacity = capacity;
        this.context = context;
        int spacing = spacing();
        DyerRow[] scratch = new DyerRow[context.threads()];
        Arrays.setAll(scratch, thread -> new DyerRow(items));
        DyerRow row = new DyerRow(items);
        while (row.index() < items.size()) {
            context.progress().update("tables", (double) row.index() / items.size());
            if (row.index() % spacing == 0) {
                checkpoints.add(row);
            }
            row = advance(row, scratch);
        }
        lastRow = row;
    }

    /** Returns the number of subsets of the items that weigh at most a cell of the stretch. */
    Magnitude sizeUpTo(int cell) {
        return items.size() == 0 ? Magnitude.ONE : lastRow.get(cell);
    }

    /** Returns the rows that are kept, from row 0 on. Their indices are multiples of {@link DyerRow#STRIDE}. */
    List<DyerRow> checkpoints() {
        return checkpoints;
    }

    /** Returns the number of cells that the count depends on. */
    long cells() {
        return cellsOfEvery(1);
    }

    private long cellsOfEvery(int spacing) {
        long cells = 0;
        for (long row = 0; row <= items.size(); row += spacing) {
            cells += high((int) row) - low((int) row) + 1;
        }
        return cells;
    }

    private int low(int row) {
        return items.reach(row, items.size(), lowest);
    }

    private int high(int row) {
        return (int) Math.min(capacity, items.before(row));
    }

    /** Returns the least distance between checkpoints that fits the memory. It does not change the result. */
    private int spacing() {
        double cellBytes = Double.BYTES + 32.0 / (1 << items.blockBits());
        double least = Double.POSITIVE_INFINITY;
        for (int spacing = DyerRow.STRIDE; spacing <= 2L * Math.max(DyerRow.STRIDE, items.size()); spacing *= 2) {
            // A thread that traces back holds a stretch of a row for each halving of the spacing.
            double working = (2.0 + context.threads() * (1.0 + Integer.numberOfTrailingZeros(spacing))) * capacity;
            double rounding = (2.0 * items.size() / spacing) * (1 << items.blockBits());
            double bytes = cellBytes * ((double) cellsOfEvery(spacing) + rounding + working);
            if (bytes <= (double) context.memoryBudget()) {
                return spacing;
            }
            least = Math.min(least, bytes);
        }
        throw ResourceLimitException.memory(
                "dyer needs " + (long) Math.ceil(least / 0x1p20) + " MB for its table and has "
                        + (context.memoryBudget() >> 20) + " MB; raise the heap size (-Xmx), or use feng-jin");
    }

    private DyerRow advance(DyerRow source, DyerRow[] scratch) {
        int target = Math.min(items.size(), source.index() + DyerRow.STRIDE);
        int low = low(target);
        int high = high(target);
        DyerRow next = DyerRow.blank(items, target, low, high);
        // Each tile recomputes the cells below it that it depends on, so it must be long compared with them.
        long overlap = items.before(target) - items.before(source.index());
        int bits = items.blockBits();
        long blocks = (high >> bits) - (low >> bits) + 1L;
        long most = Math.max(1, (high - low) / Math.max(TILE, 4 * overlap));
        long shared = (most + scratch.length - 1) / scratch.length * scratch.length;
        long tiles = Math.min(blocks, high - low > Math.max(TILE / 4, 2 * overlap) ? shared : 1);
        int workers = (int) Math.min(tiles, scratch.length);
        context.forEach(workers, worker -> {
            for (long tile = worker; tile < tiles; tile += workers) {
                int from = (int) Math.max(low, ((low >> bits) + blocks * tile / tiles) << bits);
                int to = (int) Math.min(high, (((low >> bits) + blocks * (tile + 1) / tiles) << bits) - 1);
                scratch[worker].compute(source, target, from, to, context);
                next.take(scratch[worker], from, to);
            }
        });
        return next;
    }
}
