package io.github.knapcount.job;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.spi.Swings;
import java.util.List;
import java.util.stream.IntStream;

/** Derives the Banzhaf values from the swings. */
final class PowerResult implements VotingPower {
    private static final int LISTED = 8;

    private final List<Count> swings;
    private final Magnitude total;
    private final Guarantee guarantee;

    PowerResult(List<Count> swings) {
        this.swings = swings;
        Magnitude sum = Magnitude.ZERO;
        boolean exact = true;
        for (Count count : swings) {
            sum = sum.plus(count.estimate());
            exact &= count.exact().isPresent();
        }
        total = sum;
        guarantee = exact ? Guarantee.EXACT : Guarantee.CERTIFIED;
    }

    @Override
    public Guarantee guarantee() {
        return guarantee;
    }

    @Override
    public int voters() {
        return swings.size();
    }

    @Override
    public Count swings(int voter) {
        return swings.get(voter);
    }

    @Override
    public double banzhaf(int voter) {
        return probability(swings(voter).estimate());
    }

    @Override
    public double banzhafLower(int voter) {
        double lower = probability(swings(voter).lower());
        return lower < Double.MIN_NORMAL ? 0 : lower;
    }

    @Override
    public double banzhafUpper(int voter) {
        Magnitude upper = swings(voter).upper();
        return upper.isZero() ? 0 : Math.max(Double.MIN_NORMAL, probability(upper));
    }

    @Override
    public double normalized(int voter) {
        return total.isZero() ? 0 : swings(voter).estimate().dividedBy(total).doubleValue();
    }

    @Override
    public double relativeHalfWidth() {
        return Swings.relativeHalfWidth(swings);
    }

    @Override
    public String toString() {
        return "Banzhaf values "
                + IntStream.range(0, Math.min(voters(), LISTED))
                        .mapToObj(this::banzhaf)
                        .toList() + (voters() > LISTED ? " and " + (voters() - LISTED) + " more" : "") + " ("
                + guarantee + ")";
    }

    /** Scaling by a power of two is exact down to the least normal double. */
    private double probability(Magnitude count) {
        return Math.min(1, count.timesPowerOfTwo(1L - voters()).doubleValue());
    }
}
