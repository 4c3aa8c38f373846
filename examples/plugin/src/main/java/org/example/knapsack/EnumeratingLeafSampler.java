package org.example.knapsack;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Queries;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Lists every subset of a small bin by weight, so that those below any capacity are a prefix of the list. */
public final class EnumeratingLeafSampler implements LeafSampler {
    private static final int BIN_SIZE = 12;

    @Override
    public String name() {
        return "enumerate";
    }

    @Override
    public String description() {
        return "lists every subset of bins of up to " + BIN_SIZE + " items";
    }

    @Override
    public int binSize(int items, int mostThatFit) {
        return BIN_SIZE;
    }

    @Override
    public KnapsackSampler build(int[] weights, int limit, Context context) {
        // A subset is a mask with one bit for each item.
        long[] weightOf = new long[1 << weights.length];
        for (int mask = 1; mask < weightOf.length; mask++) {
            weightOf[mask] = weightOf[mask & (mask - 1)] + weights[Integer.numberOfTrailingZeros(mask)];
        }
        int[] lightestFirst = IntStream.range(0, weightOf.length)
                .boxed()
                .sorted(Comparator.comparingLong(mask -> weightOf[mask]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] fitting = new int[limit + 1];
        int count = 0;
        for (int capacity = 0; capacity <= limit; capacity++) {
            while (count < lightestFirst.length && weightOf[lightestFirst[count]] <= capacity) {
                count++;
            }
            fitting[capacity] = count;
        }
        return new KnapsackSampler() {
            @Override
            public CountTable table() {
                CountTable.Builder table = CountTable.builder(limit + 1);
                for (int capacity = 0; capacity <= limit; capacity++) {
                    table.set(capacity, Magnitude.of(fitting[capacity]));
                }
                return table.build();
            }

            @Override
            public void sample(Queries queries) {
                for (int query = 0; query < queries.size(); query++) {
                    int rank = queries.random(query).nextInt(fitting[queries.capacity(query)]);
                    queries.include(query, 0, lightestFirst[rank]);
                }
            }
        };
    }
}
