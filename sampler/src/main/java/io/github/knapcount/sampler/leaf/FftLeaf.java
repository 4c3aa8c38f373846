package io.github.knapcount.sampler.leaf;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.Queries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * One bin of {@link FftLeafSampler}. An item of weight zero doubles every count and is sampled by a fair coin, and one
 * above the limit is in no subset, so the series count only the other items.
 */
final class FftLeaf implements KnapsackSampler {
    /**
     * How many subsets a short bin draws by plain rejection before it turns to color coding. It changes only the time.
     */
    private static final int BLIND_DRAWS = 24;

    private final int limit;
    private final Context context;
    private final int[] weightless;

    /** The items of weight 1 to {@code limit}, lightest first. */
    private final int[] items;

    private final int[] weights;
    private final int blindDraws;
    private final List<? extends SubsetSeries<?>> bySize;
    private final ColorCoding<?> colorCoding;

    FftLeaf(int[] all, int limit, int cutoff, Context context) {
        this.limit = limit;
        this.context = context;
        weightless = IntStream.range(0, all.length).filter(i -> all[i] == 0).toArray();
        items = IntStream.range(0, all.length)
                .filter(i -> all[i] > 0 && all[i] <= limit)
                .mapToLong(i -> (long) all[i] << Integer.SIZE | i)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        weights = Arrays.stream(items).map(i -> all[i]).toArray();
        blindDraws = weights.length <= Math.min(cutoff, Long.SIZE) ? BLIND_DRAWS : 0;
        int[] lightest = lightestSums(weights, limit);
        int mostThatFit = lightest.length - 1;
        if (weights.length <= cutoff) {
            bySize = multiplyOut(weights, mostThatFit, limit, context);
            colorCoding = new ColorCoding<>(weights, lightest, LongSeries.ZERO, LongSeries.ONE, context);
            return;
        }
        BigInteger[][] counts = JinWuCounts.count(weights, mostThatFit, limit, context);
        BigInteger total = Arrays.stream(counts).flatMap(Arrays::stream).reduce(BigInteger.ZERO, BigInteger::add);
        // Every series of a query counts some of these subsets, so none overflows where the total does not.
        if (total.bitLength() < Long.SIZE) {
            bySize = Arrays.stream(counts)
                    .map(row -> LongSeries.of(
                            Arrays.stream(row).mapToLong(BigInteger::longValue).toArray()))
                    .toList();
            colorCoding = new ColorCoding<>(weights, lightest, LongSeries.ZERO, LongSeries.ONE, context);
        } else {
            bySize = Arrays.stream(counts).map(BigSeries::of).toList();
            colorCoding = new ColorCoding<>(weights, lightest, BigSeries.ZERO, BigSeries.ONE, context);
        }
    }

    @Override
    public CountTable table() {
        BigInteger[] counts = new BigInteger[limit + 1];
        Arrays.fill(counts, BigInteger.ZERO);
        for (SubsetSeries<?> series : bySize) {
            context.checkpoint();
            series.addTo(counts);
        }
        CountTable.Builder table = CountTable.builder(limit + 1);
        BigInteger sum = BigInteger.ZERO;
        long packed = 0;
        for (int x = 0; x <= limit; x++) {
            if (counts[x].signum() != 0) {
                sum = sum.add(counts[x]);
                Magnitude value = Magnitude.of(sum);
                packed = CountTable.pack(value.mantissa(), Math.toIntExact(value.exponent() + weightless.length));
            }
            table.setPacked(x, packed);
        }
        return table.build();
    }

    @Override
    public void sample(Queries queries) {
        for (int q = 0; q < queries.size(); q++) {
            context.checkpoint();
            int query = q;
            sample(queries.capacity(query), queries.random(query), item -> queries.include(query, item, 1));
        }
    }

    private void sample(int capacity, RandomGenerator random, IntConsumer include) {
        for (int item : weightless) {
            if (random.nextLong() < 0) {
                include.accept(item);
            }
        }
        BigInteger[] counts = new BigInteger[bySize.size()];
        BigInteger total = BigInteger.ZERO;
        for (int size = 0; size < counts.length; size++) {
            counts[size] = bySize.get(size).atMost(capacity);
            total = total.add(counts[size]);
        }
        BigInteger rank = ColorCoding.below(total, random);
        int size = 0;
        while (rank.compareTo(counts[size]) >= 0) {
            rank = rank.subtract(counts[size++]);
        }
        if (size == 1) {
            include.accept(items[rank.intValue()]);
        } else if (size > 1 && !drawBlindly(size, capacity, random, include)) {
            colorCoding.sample(size, capacity, counts[size], random, index -> include.accept(items[index]));
        }
    }

    /**
     * Draws uniform subsets of one size, by Floyd's method, and takes the first that fits. That one is uniform among
     * those that fit, as is the one from color coding if none does.
     */
    private boolean drawBlindly(int size, int capacity, RandomGenerator random, IntConsumer include) {
        for (int draw = 0; draw < blindDraws; draw++) {
            long chosen = 0;
            long weight = 0;
            for (int last = weights.length - size; last < weights.length && weight <= capacity; last++) {
                int drawn = random.nextInt(last + 1);
                int index = (chosen >>> drawn & 1) == 0 ? drawn : last;
                chosen |= 1L << index;
                weight += weights[index];
            }
            if (weight <= capacity) {
                for (; chosen != 0; chosen &= chosen - 1) {
                    include.accept(items[Long.numberOfTrailingZeros(chosen)]);
                }
                return true;
            }
        }
        return false;
    }

    /** Returns the weight of the lightest subset of each size, for the sizes that fit the limit. */
    private static int[] lightestSums(int[] weights, int limit) {
        int[] sums = new int[weights.length + 1];
        int size = 0;
        while (size < weights.length && weights[size] <= limit - sums[size]) {
            sums[size + 1] = sums[size] + weights[size];
            size++;
        }
        return Arrays.copyOf(sums, size + 1);
    }

    private static List<LongSeries> multiplyOut(int[] weights, int mostThatFit, int limit, Context context) {
        List<LongSeries> bySize = new ArrayList<>(Collections.nCopies(mostThatFit + 1, LongSeries.ZERO));
        bySize.set(0, LongSeries.ONE);
        for (int weight : weights) {
            for (int size = mostThatFit; size > 0; size--) {
                context.checkpoint();
                bySize.set(
                        size, bySize.get(size).plusProduct(bySize.get(size - 1), new int[] {weight}, limit, context));
            }
            FftLeafSampler.requireMemory(
                    bySize.stream().mapToLong(LongSeries::bytes).sum(), context);
        }
        return bySize;
    }
}
