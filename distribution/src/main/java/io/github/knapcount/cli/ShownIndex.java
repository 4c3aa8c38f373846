package io.github.knapcount.cli;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.VotingPower;
import java.math.BigInteger;
import java.util.Map;

/** Every voter's power by one index, as {@link PowerReport} shows it. */
interface ShownIndex {
    /** One voter's value, which is a probability. */
    record Value(Magnitude lower, Magnitude estimate, Magnitude upper, boolean isExact) {}

    /** Returns the name of the value's field. */
    String key();

    /** Returns the index's name for people. */
    String title();

    Guarantee guarantee();

    double relativeHalfWidth();

    Value value(int voter);

    /** Returns a voter's share of all power. */
    double share(int voter);

    /** Tells whether the values add up to 1, so that a share has no error from their total. */
    default boolean isNormalized() {
        return false;
    }

    /** Returns the field that gives an exact value in full. */
    Map.Entry<String, String> exactField(int voter);

    /** Banzhaf values, which are the swings over 2^(voters - 1). */
    record OfSwings(VotingPower power) implements ShownIndex {
        @Override
        public String key() {
            return "banzhaf";
        }

        @Override
        public String title() {
            return "Banzhaf";
        }

        @Override
        public Guarantee guarantee() {
            return power.guarantee();
        }

        @Override
        public double relativeHalfWidth() {
            return power.relativeHalfWidth();
        }

        @Override
        public Value value(int voter) {
            Count swings = power.swings(voter);
            return new Value(
                    probability(swings.lower()),
                    probability(swings.estimate()),
                    probability(swings.upper()),
                    swings.exact().isPresent());
        }

        @Override
        public double share(int voter) {
            return power.normalized(voter);
        }

        @Override
        public Map.Entry<String, String> exactField(int voter) {
            return Map.entry("swings", power.swings(voter).toString());
        }

        private Magnitude probability(Magnitude swings) {
            Magnitude share = swings.timesPowerOfTwo(1L - power.voters());
            return share.compareTo(Magnitude.ONE) < 0 ? share : Magnitude.ONE;
        }
    }

    /** Shapley–Shubik values, which are shares already. */
    record OfPivots(ShapleyValues values) implements ShownIndex {
        @Override
        public String key() {
            return "shapley";
        }

        @Override
        public String title() {
            return "Shapley-Shubik";
        }

        @Override
        public Guarantee guarantee() {
            return values.guarantee();
        }

        @Override
        public double relativeHalfWidth() {
            return values.relativeHalfWidth();
        }

        @Override
        public Value value(int voter) {
            // An exact value may be too small for a double.
            Magnitude estimate = values.numerator(voter)
                    .map(numerator -> Magnitude.of(numerator).dividedBy(Magnitude.of(values.denominator())))
                    .orElseGet(() -> Magnitude.of(values.shapley(voter)));
            return new Value(
                    Magnitude.of(values.shapleyLower(voter)),
                    estimate,
                    Magnitude.of(values.shapleyUpper(voter)),
                    values.numerator(voter).isPresent());
        }

        @Override
        public double share(int voter) {
            return values.shapley(voter);
        }

        @Override
        public boolean isNormalized() {
            return true;
        }

        @Override
        public Map.Entry<String, String> exactField(int voter) {
            BigInteger numerator = values.numerator(voter).orElseThrow();
            BigInteger common = numerator.gcd(values.denominator());
            return Map.entry(
                    "fraction",
                    numerator.divide(common) + "/" + values.denominator().divide(common));
        }
    }
}
