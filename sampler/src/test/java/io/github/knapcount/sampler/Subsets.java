package io.github.knapcount.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Records the subsets of a batch as bit masks, and tests them for uniformity. */
final class Subsets implements Picks {
    /** The probability with which one call of {@link #assertUniformOver} fails a correct sampler. */
    static final double FALSE_ALARM = 1e-6;

    final long[] masks;

    Subsets(int draws) {
        masks = new long[draws];
    }

    @Override
    public void include(int draw, int[] items, int offset, long mask) {
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            masks[draw] += 1L << items[offset + Long.numberOfTrailingZeros(rest)];
        }
    }

    static Subsets drawFrom(ApproximateKnapsackSampler subtree, int capacity, int draws) {
        Subsets subsets = new Subsets(draws);
        int[] cells = new int[draws];
        Arrays.fill(cells, capacity);
        subtree.sample(IntStream.range(0, draws).toArray(), cells, new Coins(Seeds.of(7), 0, draws), subsets);
        return subsets;
    }

    static long weight(long mask, long[] weights) {
        return IntStream.range(0, weights.length)
                .mapToLong(i -> (mask >> i & 1) * weights[i])
                .sum();
    }

    static Set<Long> fitting(long[] weights, long capacity) {
        return LongStream.range(0, 1L << weights.length)
                .filter(mask -> weight(mask, weights) <= capacity)
                .boxed()
                .collect(Collectors.toSet());
    }

    Set<Long> distinct() {
        return Arrays.stream(masks).boxed().collect(Collectors.toSet());
    }

    void assertUniformOver(Set<Long> family) {
        assertThat(distinct()).isEqualTo(family);
        if (family.size() > 1) {
            double expected = (double) masks.length / family.size();
            double statistic = Arrays.stream(masks)
                    .boxed()
                    .collect(Collectors.groupingBy(mask -> mask, Collectors.counting()))
                    .values()
                    .stream()
                    .mapToDouble(seen -> (seen - expected) * (seen - expected) / expected)
                    .sum();
            assertThat(ChiSquaredDistribution.of(family.size() - 1.0).survivalProbability(statistic))
                    .isGreaterThan(FALSE_ALARM);
        }
    }
}
