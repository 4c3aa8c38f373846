package io.github.knapcount.sampler.leaf;

/**
 * Turns ranks among the subsets that fit into subsets, an item at a time and last item first: ranks below the count
 * without an item leave that item out. A rank among the subsets of k items needs k bits, so the bits above hold the
 * decisions made, and the last one leaves the mask of the answer.
 *
 * <p>Looking counts up and deciding are separate loops over longs with no branch, so the compiler vectorises the second.
 */
final class RankDecoder {
    /** The row is cut back to the largest room once in this many items. */
    private static final int TRIM_INTERVAL = 8;

    private final long[] rooms;
    private final long[] ranks;
    private final long[] counts;

    /** Takes over both arrays. */
    RankDecoder(long[] rooms, long[] ranks) {
        this.rooms = rooms;
        this.ranks = ranks;
        counts = new long[rooms.length];
    }

    /** Returns the mask of each query's subset. */
    long[] decode(int[] weights, PrefixRow lastRow) {
        long left = 0;
        for (int weight : weights) {
            left += weight;
        }
        int last = trimRooms(left);
        RowBuffers buffers = RowBuffers.ofThread(last + 1);
        PrefixRow row = lastRow.copyUpTo(last, buffers.row);
        for (int item = weights.length - 1; item >= 0; item--) {
            row.remove(weights[item], buffers.shifted);
            row.lookUp(rooms, counts);
            decide(1L << item, weights[item]);
            left -= weights[item];
            if (item % TRIM_INTERVAL == 0) {
                row.cutAt(trimRooms(left));
            }
        }
        return ranks;
    }

    /** Room beyond the total weight admits nothing more. Returns the largest room left. */
    private int trimRooms(long total) {
        int limit = (int) Math.min(total, Integer.MAX_VALUE);
        int largest = 0;
        for (int q = 0; q < rooms.length; q++) {
            int room = Math.min((int) rooms[q], limit);
            rooms[q] = room;
            largest = Math.max(largest, room);
        }
        return largest;
    }

    private void decide(long bit, long weight) {
        long[] room = rooms;
        long[] rank = ranks;
        long[] leftOut = counts;
        long rankBits = 2 * bit - 1;
        for (int q = 0; q < room.length; q++) {
            long taken = (((rank[q] & rankBits) - leftOut[q]) >>> 63) - 1;
            rank[q] += (bit - leftOut[q]) & taken;
            room[q] -= weight & taken;
        }
    }
}
