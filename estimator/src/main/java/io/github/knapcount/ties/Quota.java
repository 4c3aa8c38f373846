package io.github.knapcount.ties;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;

/** What a coalition needs to win. A tie reaches a weight or a share, and falls short of a majority. */
public sealed interface Quota {
    /** Returns the least weight that wins if the voters' weights are exact. */
    BigDecimal leastWinning(Instance voters);

    /** Returns the game among {@link TiedValues.Rule#ROUNDING} weights, each of which may move by its radius. */
    Instance withinRadii(TiedValues weights);

    /** Returns the same quota on the scale of these weights' values. */
    default Quota scaledTo(TiedValues weights) {
        return this;
    }

    /** Returns the quota under which a tie, within {@code slack}, has the outcome that it should. */
    default BigDecimal leastWinning(Instance voters, BigDecimal slack) {
        return leastWinning(voters).subtract(slack);
    }

    /**
     * Returns a game to be read literally, whose capacity is its quota.
     *
     * @param weights those of {@code voters}, none of them negative
     */
    default Instance game(Instance voters, TiedValues weights) {
        return switch (weights.rule()) {
            case LITERAL -> voters.withCapacity(leastWinning(voters));
            case ROUNDING -> withinRadii(weights);
            case UNIT -> {
                Instance multiples = items(weights, (weight, radius) -> weight);
                yield multiples.withCapacity(scaledTo(weights).leastWinning(multiples));
            }
            case TOLERANCE -> {
                BigDecimal heaviestLosing = SmallerWeights.below(leastWinning(voters, weights.slack()), voters);
                Instance losing =
                        SmallerWeights.under(voters, List.of(heaviestLosing)).get(0);
                yield losing.withCapacity(above(losing.capacity(), losing));
            }
        };
    }

    /** Returns the quota to report, on the scale of the weights as they were given. */
    default BigDecimal reported(Instance voters, TiedValues weights, Instance game) {
        return weights.rule() == TiedValues.Rule.UNIT
                ? game.capacity().divide(weights.denominator(), MathContext.DECIMAL64)
                : leastWinning(voters);
    }

    /** At least this weight. */
    record Absolute(BigDecimal weight) implements Quota {
        @Override
        public BigDecimal leastWinning(Instance voters) {
            return weight;
        }

        @Override
        public Instance withinRadii(TiedValues weights) {
            return items(weights, BigDecimal::add).withCapacity(weight);
        }

        @Override
        public Quota scaledTo(TiedValues weights) {
            return new Absolute(weights.threshold(weight));
        }
    }

    /** At least A/B of the total, where 0 < A ≤ B. */
    record Share(BigDecimal numerator, BigDecimal denominator) implements Quota {
        @Override
        public BigDecimal leastWinning(Instance voters) {
            BigDecimal scaled = voters.totalWeight().multiply(numerator);
            return denominator.compareTo(BigDecimal.ONE) == 0
                    ? scaled
                    : scaled.divide(denominator, voters.scale(), RoundingMode.CEILING);
        }

        @Override
        public BigDecimal leastWinning(Instance voters, BigDecimal slack) {
            return voters.totalWeight()
                    .multiply(numerator)
                    .subtract(slack.multiply(denominator))
                    .divide(denominator, voters.scale(), RoundingMode.CEILING);
        }

        /**
         * S wins if (B - A) Σ(w + r) over S is at least A Σ(w - r) over the rest. Adding A Σ(w - r) over S to both sides
         * leaves the weights Bw + (B - 2A)r, and a quota that does not depend on S.
         */
        @Override
        public Instance withinRadii(TiedValues weights) {
            BigDecimal lean = denominator.subtract(numerator).subtract(numerator);
            return items(
                            weights,
                            (weight, radius) -> weight.multiply(denominator).add(radius.multiply(lean)))
                    .withCapacity(
                            items(weights, BigDecimal::subtract).totalWeight().multiply(numerator));
        }
    }

    /** More than half of the total. */
    record Majority() implements Quota {
        private static final BigDecimal HALF = new BigDecimal("0.5");

        @Override
        public BigDecimal leastWinning(Instance voters) {
            return leastWinning(voters, BigDecimal.ZERO);
        }

        @Override
        public BigDecimal leastWinning(Instance voters, BigDecimal slack) {
            return above(voters.totalWeight().multiply(HALF).add(slack), voters);
        }

        /** S wins if it outweighs the rest by more than all the radii. */
        @Override
        public Instance withinRadii(TiedValues weights) {
            Instance voters = items(weights, (weight, radius) -> weight);
            return voters.withCapacity(leastWinning(voters, weights.widestTie().multiply(HALF)));
        }
    }

    /** Returns the least weight above {@code weight}, in the voters' own last decimal place. */
    private static BigDecimal above(BigDecimal weight, Instance voters) {
        return weight.setScale(voters.scale(), RoundingMode.FLOOR).add(BigDecimal.valueOf(1, voters.scale()));
    }

    private static Instance items(TiedValues weights, BinaryOperator<BigDecimal> ofValueAndRadius) {
        Instance.Builder items = Instance.builder().capacity(0);
        for (int i = 0; i < weights.values().size(); i++) {
            items.add(ofValueAndRadius.apply(
                    weights.values().get(i), weights.radii().get(i)));
        }
        return items.build();
    }
}
