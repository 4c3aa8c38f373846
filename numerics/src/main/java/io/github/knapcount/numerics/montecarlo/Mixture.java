package io.github.knapcount.numerics.montecarlo;

/**
 * How draws are shared between two nested limits: a given number of sixteenths go to all of Ω', and the others to its
 * bins up to {@code innerBin}.
 */
record Mixture(int innerBin, int outerSixteenths) {
    static final int SIXTEENTHS = 16;

    /** Returns how much likelier a member in this bin is than under uniform draws from Ω'. */
    double density(int bin, FitCurve curve) {
        double outer = (double) outerSixteenths / SIXTEENTHS;
        return bin > innerBin || outer == 1 ? outer : outer + (1 - outer) / curve.sharesUpTo[innerBin];
    }

    /** Tells from a uniform number whether a draw goes to all of Ω'. */
    boolean isOuter(long random) {
        return (random & (SIXTEENTHS - 1)) < outerSixteenths;
    }
}
