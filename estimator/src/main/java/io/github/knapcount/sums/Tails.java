package io.github.knapcount.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.SumMoments;
import io.github.knapcount.numerics.sums.SumReduction;
import io.github.knapcount.numerics.sums.TotalMass;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.Optional;

/** The mass of one tail of a sum, by one count. A large tail is the total less the small one opposite. */
final class Tails {
    /** Each turn to the opposite tail drops outcomes, and may call for another. Any number of turns is right. */
    private static final int MOST_TURNS = 8;

    private Tails() {}

    /** Returns the mass of the sums at most a threshold, or for an upper tail at least it, to about the dispatcher's ε. */
    static Count mass(IndependentSum sum, boolean upper, BigInteger threshold, boolean exactly, Dispatcher dispatcher) {
        return asGiven(sum, stored(SumReduction.of(sum, upper, threshold), exactly, dispatcher, MOST_TURNS));
    }

    static Count total(IndependentSum sum) {
        return asGiven(sum, TotalMass.of(sum));
    }

    /** Allows for the rounding of each mass to a double, and of a probability's complement. */
    private static Count asGiven(IndependentSum sum, Count stored) {
        if (sum.hasWholeMasses() || stored.upper().isZero()) {
            return stored;
        }
        double copies = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            copies += (double) sum.copies(variable);
        }
        return Intervals.widened(stored, Math.min(0x1p51, Outward.CONVERSION_UNITS * copies));
    }

    private static Count stored(SumReduction tail, boolean exactly, Dispatcher dispatcher, int turnsLeft) {
        if (!tail.isFeasible()) {
            return Intervals.ZERO;
        }
        SumProblem core = tail.core();
        if (tail.allFit()) {
            return TotalMass.of(core.sum());
        }
        Optional<PlainItems> plain = PlainItems.of(core);
        if (plain.isPresent()) {
            return plain.get()
                    .mass((exactly ? CountQuestion.EXACT : CountQuestion.ANY)
                            .count(plain.get().instance(), dispatcher));
        }
        // A deviation above the mean, the opposite tail is at most half by Cantelli's inequality, so its error does not
        // grow.
        if (turnsLeft > 0
                && core.threshold().compareTo(SumMoments.of(core.sum()).above(1)) > 0) {
            SumReduction opposite =
                    SumReduction.of(core.sum(), true, core.threshold().add(BigInteger.ONE));
            return Intervals.minus(TotalMass.of(core.sum()), stored(opposite, exactly, dispatcher, turnsLeft - 1));
        }
        return dispatcher.solve(exactly ? MassQuestion.EXACT : MassQuestion.ANY, core);
    }
}
