package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.spi.SumProblem;
import io.github.knapcount.testkit.seed.Seeds;
import io.github.knapcount.testkit.support.ExactDistribution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A sum in normal form with its true mass.
 *
 * @param others the distribution without one copy of the first variable
 */
record SolvedSum(SumProblem problem, BigDecimal mass, ExactDistribution others) {
    /** Returns fewer than 60 problems. */
    static List<SolvedSum> all() {
        Random random = new Random(Seeds.of(1));
        List<SolvedSum> all = new ArrayList<>();
        add(all, 6, sum -> sum.addGroup(0, 1, 2, 3, 4, 5));
        add(all, 6, sum -> sum.addGroup(rising(4, 40, random)));
        add(
                all,
                5,
                sum -> sum.addGroup(
                        rising(4, 90, random), random.doubles(4, 0.1, 5).toArray()));
        add(all, 11, sum -> sum.addItem(1 + random.nextInt(1 << 30), random.nextDouble(0.05, 0.95)));
        add(
                all,
                3,
                sum -> sum.addGroup(rising(3, 4, random), new double[] {1, 3, 2})
                        .repeat(12));
        add(all, 60, sum -> sum.addGroup(new long[] {0, 1 + random.nextInt(9), 50}, new double[] {0.7, 0.3, 1e-300}));
        add(all, 6, sum -> sum.addGroup(0, 0).addGroup(0).addItem(1 + random.nextInt(50)));
        return all;
    }

    boolean isIn(Count count) {
        return ExactDistribution.holds(count, mass);
    }

    /** Returns the probability that a copy of the first variable has this outcome in a choice that fits. */
    double share(int outcome) {
        BigInteger room =
                problem.threshold().subtract(problem.sum().integerValues().get(outcome));
        return others.between(BigInteger.ZERO, room)
                .multiply(new BigDecimal(problem.sum().mass(outcome)))
                .divide(mass, MathContext.DECIMAL64)
                .doubleValue();
    }

    private static void add(List<SolvedSum> all, int steps, Consumer<IndependentSum.Builder> step) {
        IndependentSum.Builder builder = IndependentSum.builder();
        for (int i = 0; i < steps; i++) {
            step.accept(builder);
        }
        IndependentSum sum = builder.build();
        ExactDistribution whole = new ExactDistribution(sum, 0);
        ExactDistribution others = new ExactDistribution(sum, 1);
        List<BigInteger> sums = whole.sums().stream()
                .filter(total -> total.compareTo(sum.integerValues().max()) > 0)
                .toList();
        for (int place : new int[] {0, sums.size() / 30, sums.size() / 2}) {
            for (BigInteger threshold : List.of(sums.get(place), sums.get(place).subtract(BigInteger.ONE))) {
                all.add(new SolvedSum(
                        new SumProblem(sum, threshold), whole.between(BigInteger.ZERO, threshold), others));
            }
        }
    }

    private static List<BigDecimal> rising(int outcomes, int bits, Random random) {
        return IntStream.range(0, outcomes)
                .mapToObj(i ->
                        i == 0 ? BigDecimal.ZERO : new BigDecimal(new BigInteger(bits, random).add(BigInteger.ONE)))
                .sorted()
                .toList();
    }
}
