package io.github.knapcount.convolution.fft.tilted;

import java.util.Arrays;

/** A concave, non-decreasing, piecewise linear function of the index, constant after its last vertex. */
final class Hull {
    /** A table's binary logarithm exceeds the hull of its {@link Levels} by less than this, rounding included. */
    static final double SLACK = 1.125;

    private final int[] xs;
    private final double[] ys;
    private final double[] slopes;
    private final int count;

    private Hull(int[] xs, double[] ys, int count) {
        this.xs = xs;
        this.ys = ys;
        this.count = count;
        slopes = new double[count];
        for (int v = 0; v + 1 < count; v++) {
            slopes[v] = (ys[v + 1] - ys[v]) / (xs[v + 1] - xs[v]);
        }
    }

    /** Returns the upper hull of the rising points {@code from} to {@code to - 1}. */
    static Hull above(int[] pointXs, double[] pointYs, int from, int to) {
        int[] xs = new int[to - from];
        double[] ys = new double[to - from];
        int n = 0;
        for (int p = from; p < to; p++) {
            while (n >= 2
                    && (ys[n - 1] - ys[n - 2]) * (pointXs[p] - xs[n - 1])
                            <= (pointYs[p] - ys[n - 1]) * (xs[n - 1] - xs[n - 2])) {
                n--;
            }
            xs[n] = pointXs[p];
            ys[n++] = pointYs[p];
        }
        return new Hull(xs, ys, n);
    }

    /** Returns the (max,+) convolution of two hulls, which merges their edges by slope. */
    Hull plus(Hull other) {
        int total = count + other.count - 1;
        int[] sumXs = new int[total];
        double[] sumYs = new double[total];
        int mine = 0;
        for (int v = 0; v < total; v++) {
            sumXs[v] = xs[mine] + other.xs[v - mine];
            sumYs[v] = ys[mine] + other.ys[v - mine];
            if (slopes[mine] > other.slopes[v - mine]) {
                mine++;
            }
        }
        return new Hull(sumXs, sumYs, total);
    }

    double at(int x) {
        int vertex = vertexBefore(x);
        return ys[vertex] + slopes[vertex] * (x - xs[vertex]);
    }

    /** Returns the width of the edge above {@code x}, which lies before the last vertex. */
    int edgeWidth(int x) {
        int vertex = vertexBefore(x);
        return xs[vertex + 1] - xs[vertex];
    }

    /** Returns the maximum of {@code at(x) - slope * x}. */
    double peak(double slope) {
        return tilted(summit(slope), slope);
    }

    /** Returns an index before which {@code at(x) - slope * x} is below {@code level}, itself below the peak. */
    int firstAbove(double slope, double level) {
        if (tilted(0, slope) >= level) {
            return xs[0];
        }
        int below = crossing(0, summit(slope), slope, level);
        return (int) Math.min(xs[below + 1], xs[below] + (level - tilted(below, slope)) / (slopes[below] - slope));
    }

    /** Returns an index, at most {@code limit}, from which on the tilted hull is below {@code level}. */
    int endAbove(double slope, double level, int limit) {
        int last = count - 1;
        int above = tilted(last, slope) >= level ? last : crossing(last, summit(slope), slope, level) - 1;
        double fall = slope - slopes[above];
        return fall <= 0 ? limit : (int) Math.min(limit, xs[above] + (tilted(above, slope) - level) / fall + 2);
    }

    /** Returns the vertex below {@code level} that is nearest to {@code summit} on the side of {@code outer}. */
    private int crossing(int outer, int summit, double slope, double level) {
        int below = outer;
        int above = summit;
        while (Math.abs(above - below) > 1) {
            int middle = (above + below) >>> 1;
            if (tilted(middle, slope) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }

    private double tilted(int vertex, double slope) {
        return ys[vertex] - slope * xs[vertex];
    }

    private int vertexBefore(int x) {
        int found = Arrays.binarySearch(xs, 0, count, x);
        return found >= 0 ? found : -found - 2;
    }

    private int summit(double slope) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slopes[middle] > slope) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
