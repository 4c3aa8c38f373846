package io.github.knapcount.algorithm.spectral;

/** Uses a few of the variables to prove that a range of terms is negligible. Those terms are then <em>cleared</em>. */
interface Probe {
    /** Returns how far beyond term k, at the frequency ω, r² stays at least {@code neededSquare}, or -1. */
    double cleared(long k, double omega, double neededSquare);

    /** Returns how far r² stays above a value, if r changes by at most half a deviation for each unit of ω. */
    static double reach(double square, double neededSquare, double variance) {
        return square < neededSquare ? -1 : 2 * (Math.sqrt(square) - Math.sqrt(neededSquare)) / Math.sqrt(variance);
    }
}
