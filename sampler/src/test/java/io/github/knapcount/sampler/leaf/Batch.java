package io.github.knapcount.sampler.leaf;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.Queries;
import io.github.knapcount.testkit.seed.Seeds;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Queries {@code first} to {@code first + size - 1} of one fixed sequence, and their answers. */
final class Batch implements Queries {
    private final int first;
    private final IntUnaryOperator capacities;
    private final Coins coins;
    private final List<BitSet> answers;

    private Batch(int first, int size, IntUnaryOperator capacities) {
        this.first = first;
        this.capacities = capacities;
        coins = new Coins(Seeds.of(11), first, size);
        answers = Stream.generate(BitSet::new).limit(size).toList();
    }

    static List<BitSet> draw(KnapsackSampler leaf, int first, int size, IntUnaryOperator capacities) {
        Batch batch = new Batch(first, size, capacities);
        leaf.sample(batch);
        return batch.answers;
    }

    @Override
    public int size() {
        return answers.size();
    }

    @Override
    public int capacity(int query) {
        return capacities.applyAsInt(first + query);
    }

    @Override
    public RandomGenerator random(int query) {
        return coins.of(query);
    }

    @Override
    public void include(int query, int firstItem, long mask) {
        // Flipping makes an item that is included twice show as a wrong subset.
        BitSet.valueOf(new long[] {mask}).stream()
                .forEach(bit -> answers.get(query).flip(firstItem + bit));
    }
}
