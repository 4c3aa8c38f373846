package io.github.knapcount.algorithm.spectral;

import static io.github.knapcount.algorithm.spectral.Precise.DIGITS;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The tilted coins from their definitions, good to 40 digits for weights and periods of up to 90 bits. */
final class PreciseCoins {
    final WeightGroups groups;
    private final TiltedItems items;
    private final BigDecimal theta;
    private final List<BigDecimal> probabilities = new ArrayList<>();

    PreciseCoins(TiltedItems items) {
        this.items = items;
        groups = WeightGroups.of(items.weights);
        theta = Precise.exact(Math.scalb(items.theta, -items.shift));
        Powers odds = new Powers(BigComplex.valueOf(BigDecimalMath.exp(theta.negate(), DIGITS)));
        for (int group = 0; group < groups.size(); group++) {
            BigDecimal q = odds.get(groups.weights().get(group)).re;
            probabilities.add(q.divide(BigDecimal.ONE.add(q), DIGITS));
        }
    }

    /** Returns n items that cycle through some random weights, with a capacity of a fraction of their total. */
    static Knapsack knapsack(int n, int distinct, int fromBits, int toBits, int fraction) {
        Random random = new Random(Seeds.of(n + distinct));
        List<BigInteger> values = random.ints(distinct, fromBits, toBits).boxed().toList().stream()
                .map(bits -> new BigInteger(bits, random).setBit(bits))
                .toList();
        Weights weights = Weights.of(
                IntStream.range(0, n).mapToObj(i -> values.get(i % distinct)).toArray(BigInteger[]::new));
        return Reduction.of(weights, weights.total().divide(BigInteger.valueOf(fraction)))
                .core()
                .orElseThrow();
    }

    BigDecimal probability(int group) {
        return probabilities.get(group);
    }

    /** Returns Z(θ) e^(θ(T + 1/2)). */
    BigDecimal scale() {
        BigDecimal capacity = new BigDecimal(items.limit).add(Precise.exact(0.5));
        BigDecimal scale = BigDecimalMath.exp(theta.multiply(capacity, DIGITS), DIGITS);
        for (int group = 0; group < groups.size(); group++) {
            scale = scale.divide(BigDecimal.ONE.subtract(probability(group)).pow(groups.copies(group), DIGITS), DIGITS);
        }
        return scale;
    }

    /** Returns χ_k for each k. */
    List<BigComplex> terms(Period period, long... ks) {
        BigInteger halfSteps = BigInteger.TWO.shiftLeft(period.exponent());
        Powers roots = new Powers(Precise.turn(BigDecimal.ONE.divide(new BigDecimal(halfSteps), DIGITS)));
        List<BigComplex> terms = new ArrayList<>();
        for (long k : ks) {
            BigInteger twiceCapacity = items.limit.shiftLeft(1).setBit(0);
            BigComplex term =
                    roots.get(twiceCapacity.multiply(BigInteger.valueOf(k)).mod(halfSteps));
            for (int group = 0; group < groups.size(); group++) {
                BigInteger steps = groups.weights().get(group).multiply(BigInteger.valueOf(-2 * k));
                BigComplex factor = roots.get(steps.mod(halfSteps))
                        .multiply(probability(group), DIGITS)
                        .add(BigDecimal.ONE.subtract(probability(group)), DIGITS);
                term = term.multiply(power(factor, groups.copies(group)), DIGITS);
            }
            terms.add(term);
        }
        return terms;
    }

    private static BigComplex power(BigComplex base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        BigComplex even = power(base.multiply(base, DIGITS), exponent / 2);
        return exponent % 2 == 0 ? even : even.multiply(base, DIGITS);
    }

    /** The powers of one number, from a table for each byte of the exponent. */
    private static final class Powers {
        private final List<BigComplex> table = new ArrayList<>();
        private BigComplex nextBase;

        Powers(BigComplex base) {
            nextBase = base;
        }

        BigComplex get(BigInteger exponent) {
            BigComplex power = BigComplex.ONE;
            for (int place = 0; 8 * place < exponent.bitLength(); place++) {
                if (table.size() == 256 * place) {
                    extend();
                }
                int digit = exponent.shiftRight(8 * place).intValue() & 255;
                power = power.multiply(table.get(256 * place + digit), DIGITS);
            }
            return power;
        }

        private void extend() {
            BigComplex power = BigComplex.ONE;
            for (int digit = 0; digit < 256; digit++) {
                table.add(power);
                power = power.multiply(nextBase, DIGITS);
            }
            nextBase = power;
        }
    }
}
