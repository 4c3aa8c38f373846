package io.github.knapcount.testkit;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The JUnit 5 tests that every {@link LeafSampler} must pass. Extend this class and write {@link #leafSampler()}.
 *
 * <p>Inputs and coins are seeded, so the result is reproducible. Two tests are statistical: together they fail fewer
 * than about one correct sampler in a million. No bin is larger than {@link LeafSampler#binSize} allows for some weight
 * class.
 *
 * @since 0.1.0
 */
public abstract class LeafSamplerContract extends PluginContract {
    private static final double TABLE_TOLERANCE = 0x1p-40;

    /** Each of the 6 chi-squared checks and 3 checks of shares has this false-alarm rate. */
    private static final double FALSE_ALARM = 1e-7;

    private static final int DRAWS_PER_SUBSET = 70;
    private static final int LARGE_BIN_DRAWS = 1000;

    // A slight bias shows best in many draws from few subsets.
    private static final int CLOSELY_WATCHED_CAPACITY = 6;
    private static final int CLOSELY_WATCHED_DRAWS = 20_000;

    /** Creates the suite. */
    protected LeafSamplerContract() {}

    /** Returns the leaf sampler to test. */
    protected abstract LeafSampler leafSampler();

    @Override
    final Plugin plugin() {
        return leafSampler();
    }

    @Test
    void binsHoldAtLeastOneItem() {
        LeafSampler leaf = leafSampler();
        for (int items : new int[] {1, 2, 63, 1000, 10_000_000}) {
            for (int fit : new int[] {1, (items + 1) / 2, items}) {
                String input = leaf.name() + ".binSize(" + items + ", " + fit + ")";
                require(call(input, () -> leaf.binSize(items, fit)) >= 1, input, "must be at least 1");
            }
        }
    }

    @Test
    void tablesHoldTheTrueCounts() {
        for (Bin bin :
                Stream.concat(smallBins(200).stream(), largeBins().stream()).toList()) {
            String input = describe(bin);
            CountTable table = call(input, build(bin, 1)::table);
            require(table.length() == bin.limit + 1, input, "the table has %d cells, not limit + 1", table.length());
            BigInteger[] truth = bin.prefixCounts();
            for (int x = 0; x <= bin.limit; x++) {
                requireCell(table, x, Magnitude.of(truth[x]), TABLE_TOLERANCE, input);
            }
        }
    }

    @Test
    void samplesFitTheirCapacities() {
        for (Bin bin : smallBins(60)) {
            draw(build(bin, 1), bin, 0, 30, query -> bin.limit - query % (bin.limit + 1));
        }
    }

    /** Chi-squared with k degrees of freedom exceeds {@code k + 2√(kt) + 2t} with probability at most e^-t. */
    @Test
    void samplesAreUniformBelowEveryCapacity() {
        Bin bin = mixedBin();
        KnapsackSampler sampler = build(bin, 1);
        for (int capacity : new int[] {0, 1, CLOSELY_WATCHED_CAPACITY, 13, 25, bin.limit}) {
            String input = describe(bin) + ", capacity " + capacity;
            List<BitSet> family = bin.fitting(capacity);
            int draws = capacity == CLOSELY_WATCHED_CAPACITY ? CLOSELY_WATCHED_DRAWS : DRAWS_PER_SUBSET * family.size();
            double expected = (double) draws / family.size();
            Map<BitSet, Integer> seen = new HashMap<>();
            draw(sampler, bin, 0, draws, query -> capacity).forEach(subset -> seen.merge(subset, 1, Integer::sum));
            double statistic = 0;
            BitSet worst = family.get(0);
            for (BitSet subset : family) {
                require(seen.containsKey(subset), input, "not uniform: no draw of %d gave the items %s", draws, subset);
                double excess = seen.getOrDefault(subset, 0) - expected;
                statistic += excess * excess / expected;
                worst = Math.abs(excess) > Math.abs(seen.getOrDefault(worst, 0) - expected) ? subset : worst;
            }
            double t = -Math.log(FALSE_ALARM);
            double bound = family.size() - 1 + 2 * Math.sqrt((family.size() - 1) * t) + 2 * t;
            require(
                    statistic <= bound,
                    input,
                    "not uniform: chi-squared is %.1f where %.1f is allowed; the items %s came %d times, not about %.0f",
                    statistic,
                    bound,
                    worst,
                    seen.getOrDefault(worst, 0),
                    expected);
        }
    }

    /** By Chernoff's bound, n draws reach a divergence of d from their mean with probability at most 2e^-nd. */
    @Test
    void everyItemOfALargeBinComesAsOftenAsItShould() {
        for (Bin bin : largeBins()) {
            List<BitSet> answers = draw(build(bin, 1), bin, 0, LARGE_BIN_DRAWS, query -> bin.limit);
            for (int item : IntStream.range(0, bin.weights.length).toArray()) {
                double seen = (double) answers.stream()
                                .filter(subset -> subset.get(item))
                                .count()
                        / answers.size();
                double share = bin.share(item);
                double divergence = entropyTerm(seen, share) + entropyTerm(1 - seen, 1 - share);
                require(
                        answers.size() * divergence <= Math.log(2 * bin.weights.length / FALSE_ALARM),
                        describe(bin),
                        "not uniform: item %d is in %.3f of the samples, but in %.3f of the subsets",
                        item,
                        seen,
                        share);
            }
        }
    }

    @Test
    void answersDoNotDependOnBatchesOrThreads() {
        Bin bin = mixedBin();
        IntUnaryOperator capacities = query -> query % (bin.limit + 1);
        KnapsackSampler shared = build(bin, 3);
        List<BitSet> inParts = IntStream.range(0, 25)
                .parallel()
                .mapToObj(size -> draw(shared, bin, size * (size - 1) / 2, size, capacities))
                .flatMap(List::stream)
                .toList();
        List<BitSet> atOnce = draw(build(bin, 1), bin, 0, inParts.size(), capacities);
        for (int query = 0; query < atOnce.size(); query++) {
            require(
                    atOnce.get(query).equals(inParts.get(query)),
                    describe(bin),
                    "query %d gives %s in one batch, but %s in small batches on several threads; use only its own"
                            + " Queries.random",
                    query,
                    atOnce.get(query),
                    inParts.get(query));
        }
    }

    private Bin mixedBin() {
        int[] weights = {3, 0, 7, 3, 1, 90, 9, 3, 0, 2, 14};
        return new Bin(Arrays.copyOf(weights, items(weights.length, 1)), 40);
    }

    private List<Bin> smallBins(int count) {
        SplittableRandom random = new SplittableRandom(Seeds.of(1));
        List<Bin> bins = new ArrayList<>();
        for (int round = 0; round < count; round++) {
            int[] weights = random.ints(random.nextInt(items(11, 1) + 1), 0, 1 + random.nextInt(40))
                    .toArray();
            bins.add(new Bin(weights, random.nextInt(round % 2 == 0 ? 6 : 150)));
        }
        return bins;
    }

    /** More items than a mask holds, of which few fit; light items, of which many do; and weights near overflow. */
    private List<Bin> largeBins() {
        SplittableRandom random = new SplittableRandom(Seeds.of(2));
        return List.of(
                new Bin(random.ints(items(100, 3), 26, 60).toArray(), 100),
                new Bin(random.ints(items(40, 12), 1, 4).toArray(), 12),
                new Bin(Arrays.copyOf(new int[] {Integer.MAX_VALUE, 2, Integer.MAX_VALUE, 5}, items(4, 2)), 7));
    }

    private int items(int wanted, int mostThatFit) {
        return Math.max(1, Math.min(wanted, leafSampler().binSize(wanted * mostThatFit, mostThatFit)));
    }

    private KnapsackSampler build(Bin bin, int threads) {
        return call(
                describe(bin),
                () -> leafSampler()
                        .build(bin.weights.clone(), bin.limit, context().withThreads(threads)));
    }

    private List<BitSet> draw(KnapsackSampler sampler, Bin bin, int first, int size, IntUnaryOperator capacities) {
        String input = describe(bin);
        List<BitSet> answers = call(input, () -> Batch.draw(sampler, bin.weights.length, first, size, capacities));
        for (int query = 0; query < size; query++) {
            BitSet answer = answers.get(query);
            int capacity = capacities.applyAsInt(first + query);
            require(bin.weight(answer) <= capacity, input, "the items %s exceed the capacity %d", answer, capacity);
        }
        return answers;
    }

    private String describe(Bin bin) {
        return leafSampler().name() + " on " + bin;
    }

    private static double entropyTerm(double seen, double share) {
        return seen == 0 ? 0 : seen * Math.log(seen / share);
    }
}
