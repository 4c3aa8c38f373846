package io.github.knapcount.testkit;

import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.Queries;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Queries {@code first} to {@code first + size - 1} of one fixed sequence. It refuses what the contract forbids. */
final class Batch implements Queries {
    private final int first;
    private final int items;
    private final IntUnaryOperator capacities;
    private final List<SplittableRandom> coins;
    private final List<BitSet> answers;
    private int current = -1;

    private Batch(int first, int size, int items, IntUnaryOperator capacities) {
        this.first = first;
        this.items = items;
        this.capacities = capacities;
        coins = IntStream.range(first, first + size)
                .mapToObj(query -> new SplittableRandom(Seeds.of(query)).split())
                .toList();
        answers = Stream.generate(BitSet::new).limit(size).toList();
    }

    static List<BitSet> draw(KnapsackSampler sampler, int items, int first, int size, IntUnaryOperator capacities) {
        Batch batch = new Batch(first, size, items, capacities);
        sampler.sample(batch);
        return batch.answers;
    }

    @Override
    public int size() {
        return answers.size();
    }

    @Override
    public int capacity(int query) {
        return capacities.applyAsInt(first + Objects.checkIndex(query, size()));
    }

    @Override
    public RandomGenerator random(int query) {
        current = query;
        return () -> {
            if (current != query) {
                throw new IllegalStateException(
                        "random(" + query + ") was used after the call of random(" + current + ")");
            }
            return coins.get(query).nextLong();
        };
    }

    @Override
    public void include(int query, int firstItem, long mask) {
        BitSet answer = answers.get(query);
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int item = firstItem + Long.numberOfTrailingZeros(rest);
            if (item < 0 || item >= items || answer.get(item)) {
                throw new IllegalArgumentException("item " + item + " is not in the bin, or was included twice");
            }
            answer.set(item);
        }
    }
}
