package io.github.knapcount.convolution.maxplus.monotone;

/**
 * Both arrays without their lowest {@code shift} bits. A <em>segment</em> is a maximal range of {@code i}, for one
 * {@code k}, on which {@code a[i]} and {@code b[k-i]} are constant. Its first {@code i} names it.
 */
final class Level {
    final int shift;
    final Runs a;
    final Runs b;

    Level(int[] a, int[] b, int shift) {
        this.shift = shift;
        this.a = new Runs(a, shift, a.length);
        this.b = new Runs(b, shift, b.length);
    }

    int sum(int k, int i) {
        return a.values[i] + b.values[k - i];
    }

    int largestSum() {
        return a.values[a.values.length - 1] + b.values[b.values.length - 1];
    }

    /** Returns the last index of the segment that holds {@code i}. */
    int segmentEnd(int k, int i) {
        return Math.min(a.last[i], k - b.first[k - i]);
    }
}
