package io.github.knapcount.convolution.maxplus.monotone;

/** An array cut into runs of equal entries: index {@code i} lies in the run {@code first[i]} to {@code last[i]}. */
final class Runs {
    final int[] values;
    final int[] first;
    final int[] last;

    /** Drops the lowest {@code shift} bits of each entry, and cuts runs after {@code longest} entries. */
    Runs(int[] array, int shift, int longest) {
        int length = array.length;
        values = new int[length];
        first = new int[length];
        last = new int[length];
        for (int i = 0; i < length; i++) {
            values[i] = array[i] >> shift;
            first[i] = i > 0 && values[i] == values[i - 1] && i - first[i - 1] < longest ? first[i - 1] : i;
        }
        for (int i = length - 1; i >= 0; i--) {
            last[i] = i + 1 < length && first[i + 1] == first[i] ? last[i + 1] : i;
        }
    }

    int length(int index) {
        return last[index] - first[index] + 1;
    }
}
