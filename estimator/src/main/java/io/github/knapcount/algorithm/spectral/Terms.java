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

    int count() {
        return re.length;
    }
}
