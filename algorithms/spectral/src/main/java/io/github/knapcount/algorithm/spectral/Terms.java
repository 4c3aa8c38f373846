package io.github.knapcount.algorithm.spectral;

/** Consecutive values χ_k from k = {@code first} on, each with a bound on its absolute error. */
final class Terms {
    final long first;
    final double[] re;
    final double[] im;
    final double[] error;

    Terms(long first, int count) {
        this.first = first;
        re = new double[count];
        im = new double[count];
        error = new double[count];
    }

    /** Returns χ_0, which is 1. */
    static Terms zeroth() {
        Terms one = new Terms(0, 1);
        one.re[0] = 1;
        return one;
    }

    int count() {
        return re.length;
    }
}
