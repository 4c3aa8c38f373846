package io.github.knapcount.formats.variables;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.number.Odds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables that the items of a file make: one for each group, or else one for each item. */
public final class ItemVariables {
    /** Probabilities become whole masses, which allow exact answers, while their common denominator is this short. */
    private static final double MOST_DENOMINATOR_BITS = 2048;

    private static final int MOST_MASS_BITS = 52;

    private final Instance weights;
    private final ItemTraits traits;
    private final @Nullable ItemGroups groups;
    private final @Nullable Odds commonOdds;
    private final long commonBound;

    /**
     * Takes what a file holds, and what applies to every item where the file is silent.
     *
     * @param bound how often an item may be taken
     */
    public ItemVariables(Instance weights, ItemTraits traits, Optional<Odds> odds, long bound) {
        this.weights = weights;
        this.traits = traits;
        groups = traits.hasGroups() ? new ItemGroups(traits) : null;
        commonOdds = odds.orElse(null);
        commonBound = bound;
    }

    /** Returns the number of variables, each counted once however often it is repeated. */
    public int size() {
        return groups == null ? weights.size() : groups.size();
    }

    /** Returns the number of variables with their repeats. */
    public long copies() {
        long copies = 0;
        for (int variable = 0; variable < size(); variable++) {
            copies += traits.repeats(items(variable)[0]);
        }
        return copies;
    }

    public boolean hasOdds() {
        return commonOdds != null || traits.hasOdds();
    }

    /** Tells whether an item may be taken more than once. */
    public boolean hasMultiples() {
        return commonBound != 1 || traits.hasBounds() || traits.hasRepeats();
    }

    /** Tells whether every choice is a subset of the items, and counts once. */
    public boolean arePlainItems() {
        return groups == null && !hasOdds() && !hasMultiples() && !traits.hasLiteralWeights();
    }

    public boolean hasUnlimitedItem() {
        boolean found = commonBound == IndependentSum.UNLIMITED;
        for (int item = 0; !found && item < traits.bounds.size(); item++) {
            found = traits.bounds.get(item) == IndependentSum.UNLIMITED && traits.repeats(item) > 0;
        }
        return found;
    }

    /** Builds the sum. A variable with no repeats is left out of it. */
    public IndependentSum sum() {
        boolean whole = hasOdds() && haveShortDenominator();
        IndependentSum.Builder sum = IndependentSum.builder();
        for (int variable = 0; variable < size(); variable++) {
            int[] items = items(variable);
            long repeats = traits.repeats(items[0]);
            if (repeats > 0) {
                add(items, whole, sum);
                sum.repeat(repeats);
            }
        }
        return sum.build();
    }

    /** Turns how many times each outcome of {@link #sum()} is taken into how many times each item is. */
    public long[] timesTaken(IndependentSum sum, long[] byOutcome) {
        long[] byItem = new long[weights.size()];
        int added = 0;
        for (int variable = 0; variable < size(); variable++) {
            int[] items = items(variable);
            if (traits.repeats(items[0]) > 0) {
                // The outcome that leaves an item out comes first.
                int outcome = sum.firstOutcome(++added) - items.length;
                for (int item : items) {
                    byItem[item] = byOutcome[outcome++];
                }
            }
        }
        return byItem;
    }

    private void add(int[] items, boolean whole, IndependentSum.Builder sum) {
        long bound = traits.hasBounds() ? traits.bounds.get(items[0]) : commonBound;
        List<BigDecimal> literalWeights = traits.hasLiteralWeights() ? traits.literalWeights.get(items[0]) : null;
        if (bound != 1) {
            sum.addUpTo(weights.weight(items[0]), bound);
            return;
        }
        if (literalWeights != null) {
            sum.addGroup(List.of(BigDecimal.ZERO, weights.weight(items[0])), literalWeights);
            return;
        }
        double[] masses = whole ? wholeMasses(items) : masses(items);
        int first = masses.length - items.length;
        if (weights.scale() == 0 && weights.integerWeights().fitLongs()) {
            long[] values = new long[masses.length];
            for (int i = 0; i < items.length; i++) {
                values[first + i] = weights.integerWeights().getLong(items[i]);
            }
            sum.addGroup(values, masses);
        } else {
            List<BigDecimal> values = new ArrayList<>(first == 0 ? List.of() : List.of(BigDecimal.ZERO));
            for (int item : items) {
                values.add(weights.weight(item));
            }
            sum.addGroup(values, masses);
        }
    }

    private double[] masses(int[] items) {
        double[] masses = new double[groups == null ? 2 : items.length];
        if (!hasOdds()) {
            Arrays.fill(masses, 1);
        } else if (groups == null) {
            Odds odds = odds(items[0]);
            masses[0] = odds.complement();
            masses[1] = odds.probability();
        } else {
            Arrays.setAll(masses, i -> odds(items[i]).probability());
        }
        return masses;
    }

    private boolean haveShortDenominator() {
        double bits = 0;
        for (int variable = 0; variable < size() && bits <= MOST_DENOMINATOR_BITS; variable++) {
            int[] items = items(variable);
            double[] masses = wholeMasses(items);
            if (masses.length == 0) {
                return false;
            }
            double total = 0;
            double largest = 0;
            for (double mass : masses) {
                total += mass;
                largest = Math.max(largest, mass);
            }
            // Equally likely outcomes are counted, as they are without probabilities.
            bits += largest == 1 ? 0 : (double) traits.repeats(items[0]) * Math.log(total) / Math.log(2);
        }
        return bits <= MOST_DENOMINATOR_BITS;
    }

    /** Returns the least whole numbers in the ratio of a variable's probabilities, or none if doubles cannot hold them. */
    private double[] wholeMasses(int[] items) {
        BigInteger denominator = BigInteger.ONE;
        for (int item : items) {
            BigInteger own = denominator(odds(item));
            denominator = denominator.multiply(own).divide(denominator.gcd(own));
            if (!odds(item).isExact() || denominator.bitLength() > MOST_MASS_BITS) {
                return new double[0];
            }
        }
        long[] masses = new long[groups == null ? 2 : items.length];
        int first = masses.length - items.length;
        for (int i = 0; i < items.length; i++) {
            Odds odds = odds(items[i]);
            masses[first + i] = Math.round(odds.taken())
                    * denominator.divide(denominator(odds)).longValue();
        }
        if (first == 1) {
            masses[0] = denominator.longValue() - masses[1];
        }
        BigInteger divisor = BigInteger.ZERO;
        for (long mass : masses) {
            divisor = divisor.gcd(BigInteger.valueOf(mass));
        }
        double[] least = new double[masses.length];
        for (int i = 0; i < masses.length; i++) {
            least[i] = (double) masses[i] / divisor.doubleValue();
        }
        return least;
    }

    private static BigInteger denominator(Odds odds) {
        return BigInteger.valueOf(Math.round(odds.taken() + odds.left()));
    }

    private Odds odds(int item) {
        return commonOdds == null ? traits.odds(item) : commonOdds;
    }

    private int[] items(int variable) {
        return groups == null ? new int[] {variable} : groups.items(variable);
    }
}
