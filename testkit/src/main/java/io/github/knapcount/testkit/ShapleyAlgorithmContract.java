package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.OrderedVote;
import io.github.knapcount.spi.Pivots;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.ShapleyAlgorithm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The JUnit 5 tests that every {@link ShapleyAlgorithm} must pass. Extend this class and write {@link #algorithm()}.
 *
 * <p>The votes have up to 70 voters. Every interval must contain its value, however wide it is, and so must those that
 * are proved on the way. A correct algorithm never fails.
 *
 * @since 0.2.0
 */
public abstract class ShapleyAlgorithmContract extends QuestionContract<List<Pivots>> {
    private static final List<SolvedKnapsack> INSTANCES = SolvedKnapsack.all().stream()
            .filter(instance -> instance.knapsack().size() <= 12
                    || instance.knapsack().capacity().bitLength() <= 10)
            .toList();

    private record Coalition(int size, BigInteger weight) {}

    /** For subclasses. */
    protected ShapleyAlgorithmContract() {}

    /** Returns the algorithm to test. */
    protected abstract ShapleyAlgorithm algorithm();

    @Override
    final Plugin plugin() {
        return algorithm();
    }

    @Override
    final List<SolvedKnapsack> instances() {
        return INSTANCES;
    }

    /** Returns all that was proved on the way, and then the answer. */
    @Override
    final List<Pivots> solve(Knapsack knapsack, Context context) {
        List<Pivots> proved = Collections.synchronizedList(new ArrayList<>());
        proved.add(algorithm().pivots(vote(knapsack), context, proved::add));
        return proved;
    }

    @Override
    final OptionalDouble forecast(Knapsack knapsack, Context context) {
        return algorithm().forecastSeconds(vote(knapsack), context);
    }

    @Override
    final Object comparable(List<Pivots> answers) {
        return answers.get(answers.size() - 1).numerators().stream()
                .map(count -> List.of(count.lower(), count.upper()))
                .toList();
    }

    @Override
    final void check(SolvedKnapsack instance, List<Pivots> answers, String input) {
        OrderedVote vote = vote(instance.knapsack());
        Weights weights = vote.knapsack().weights();
        BigInteger orders = factorial(weights.size() + vote.winners());
        for (Pivots answer : answers) {
            int values = answer.numerators().size();
            require(values == vote.values(), input, "there are %d values, not %d", values, vote.values());
        }
        for (Count count : answers.get(answers.size() - 1).numerators()) {
            require(
                    count.guarantee().compareTo(algorithm().guarantee()) <= 0,
                    input,
                    "a value is %s, and the algorithm declares %s",
                    count.guarantee(),
                    algorithm().guarantee());
        }
        Map<BigInteger, BigInteger> ordersByWeight = new HashMap<>();
        for (int voter = 0; voter < vote.values(); voter++) {
            int own = voter;
            BigInteger weight = voter < weights.size()
                    ? weights.get(voter)
                    : vote.knapsack().capacity().add(BigInteger.ONE);
            BigInteger truth = ordersByWeight.computeIfAbsent(weight, any -> pivotalOrders(vote, own, weight));
            for (Pivots answer : answers) {
                Count count = answer.numerators().get(voter);
                require(
                        holds(count, truth.multiply(answer.denominator()), orders),
                        input + " with " + vote.winners() + " winners, voter " + voter,
                        "%s to %s over %s is not proven, or misses the true %s/%s",
                        count.lower(),
                        count.upper(),
                        answer.denominator(),
                        truth,
                        orders);
            }
        }
    }

    /** Lists the losing coalitions of the others by size and weight. None of them holds a winner. */
    private static BigInteger pivotalOrders(OrderedVote vote, int voter, BigInteger ownWeight) {
        Weights weights = vote.knapsack().weights();
        BigInteger capacity = vote.knapsack().capacity();
        Map<Coalition, BigInteger> losing = new HashMap<>(Map.of(new Coalition(0, BigInteger.ZERO), BigInteger.ONE));
        for (int other = 0; other < weights.size(); other++) {
            if (other != voter) {
                for (Map.Entry<Coalition, BigInteger> entry : new HashMap<>(losing).entrySet()) {
                    BigInteger weight = entry.getKey().weight.add(weights.get(other));
                    if (weight.compareTo(capacity) <= 0) {
                        losing.merge(new Coalition(entry.getKey().size + 1, weight), entry.getValue(), BigInteger::add);
                    }
                }
            }
        }
        Map<Integer, BigInteger> swingsBySize = new HashMap<>();
        losing.forEach((coalition, ways) -> {
            if (coalition.weight.add(ownWeight).compareTo(capacity) > 0) {
                swingsBySize.merge(coalition.size, ways, BigInteger::add);
            }
        });
        int others = weights.size() + vote.winners() - 1;
        return swingsBySize.entrySet().stream()
                .map(swings -> swings.getValue()
                        .multiply(factorial(swings.getKey()))
                        .multiply(factorial(others - swings.getKey())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Tells, without rounding, whether a count is proven and contains a fraction. */
    private static boolean holds(Count count, BigInteger numerator, BigInteger denominator) {
        if (count.exact().isPresent()) {
            return count.exact().get().multiply(denominator).equals(numerator);
        }
        BigDecimal scale = new BigDecimal(denominator);
        BigDecimal truth = new BigDecimal(numerator);
        return count.guarantee() == Guarantee.CERTIFIED
                && decimal(count.lower()).multiply(scale).compareTo(truth) <= 0
                && decimal(count.upper()).multiply(scale).compareTo(truth) >= 0;
    }

    private static BigDecimal decimal(Magnitude value) {
        BigDecimal base = BigDecimal.valueOf(value.exponent() < 0 ? 0.5 : 2);
        return new BigDecimal(value.mantissa()).multiply(base.pow((int) Math.abs(value.exponent())));
    }

    private static BigInteger factorial(int n) {
        return n <= 1 ? BigInteger.ONE : factorial(n - 1).multiply(BigInteger.valueOf(n));
    }

    /** Tries votes with no winner, one and two. */
    private static OrderedVote vote(Knapsack knapsack) {
        return new OrderedVote(
                knapsack, knapsack.capacity().mod(BigInteger.valueOf(3)).intValue());
    }
}
