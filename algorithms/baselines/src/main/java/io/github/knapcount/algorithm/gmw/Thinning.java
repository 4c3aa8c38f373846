package io.github.knapcount.algorithm.gmw;

import io.github.knapcount.algorithm.stepfunction.Steps;
import io.github.knapcount.api.ResourceLimitException;
import java.math.BigInteger;

/**
 * Counts as doubles, kept where they have grown by a given factor. A count c is stored as c · {@link #ONE}, which nearly
 * doubles the range.
 */
final class Thinning implements Steps.Arithmetic {
    static final int OFFSET_BITS = 960;
    static final double ONE = 0x1p-960;

    private final double factor;

    Thinning(double loss) {
        factor = StrictMath.exp(loss);
    }

    @Override
    public double sum(double larger, double smaller) {
        return larger + smaller;
    }

    @Override
    public double threshold(double value) {
        double threshold = value * factor;
        if (!(threshold < Double.POSITIVE_INFINITY)) {
            throw outOfRange();
        }
        return threshold;
    }

    Steps thin(Steps function, BigInteger capacity) {
        Steps thinned = new Steps(capacity);
        double threshold = 0;
        for (int step = 0; step < function.size(); step++) {
            if (function.value(step) > threshold) {
                thinned.positions.add(function.positions, step);
                thinned.setLast(function.value(step));
                threshold = threshold(function.value(step));
            }
        }
        return thinned;
    }

    static ResourceLimitException outOfRange() {
        return new ResourceLimitException("gmw cannot represent a count this large; use auto");
    }
}
