package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.Context;
import java.util.List;

/**
 * The distribution of a tilted sum S, as far as the Fourier series needs it. The series bounds
 * μ = E[e^(-θ(T' - S)); S &lt; T'], where T' is the threshold plus 1/2. Values are held times 2^-shift.
 */
interface TiltedMeasure {
    int shift();

    double theta();

    /** Returns T'. */
    double capacity();

    /** Returns the variables by their width, narrowest first. */
    List<Band> bands();

    /** Returns a bound on the error of {@link #mean()} and of {@link #capacity()}. */
    double meanError();

    /** Tells whether S is never negative, and no variable is likelier to be above its least value than at it. */
    boolean isCoins();

    /** Returns about the factor between μ and the count. */
    Magnitude scale();

    /** Turns a lower bound on μ into one on the count. */
    Magnitude countAtLeast(double mu);

    /** Turns an upper bound on μ into one on the count. */
    Magnitude countAtMost(double mu);

    /** Returns what can prove terms small. */
    Probe probe(Period period, WorkMeter meter);

    /** Returns what evaluates terms, with shortcuts that each cause about the given error. */
    TermSource terms(Period period, double tolerance, WorkMeter meter, Context context);

    /** Returns about the measure's total mass. It affects time only. */
    default double mass() {
        return 1;
    }

    /**
     * Tells whether only the mass near the capacity should add to the radius. That takes longer for each term, and pays where
     * a small difference of two masses is wanted.
     */
    default boolean wantsLocalRadius() {
        return false;
    }

    default double mean() {
        return bands().get(bands().size() - 1).cumulantsUpTo()[1];
    }

    default double deviation() {
        return Math.sqrt(bands().get(bands().size() - 1).varianceUpTo());
    }
}
