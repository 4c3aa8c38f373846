package io.github.knapcount.numerics;

import io.github.knapcount.api.Weights;
import io.github.knapcount.spi.Knapsack;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.stream.IntStream;

/** The items of a knapsack grouped by weight, lightest first. Voters of equal weight have equal power. */
public final class Voters {
    private final Knapsack knapsack;
    private final int[] groupOf;
    private final int[] examples;

    public Voters(Knapsack knapsack) {
        this.knapsack = knapsack;
        Weights weights = knapsack.weights();
        IntComparator byWeight = weights.fitLongs()
                ? (a, b) -> Long.compare(weights.getLong(a), weights.getLong(b))
                : (a, b) -> weights.get(a).compareTo(weights.get(b));
        int[] order = IntStream.range(0, weights.size()).toArray();
        IntArrays.mergeSort(order, byWeight);
        groupOf = new int[order.length];
        IntArrayList firsts = new IntArrayList();
        for (int rank = 0; rank < order.length; rank++) {
            if (rank == 0 || byWeight.compare(order[rank - 1], order[rank]) != 0) {
                firsts.add(order[rank]);
            }
            groupOf[order[rank]] = firsts.size() - 1;
        }
        examples = firsts.toIntArray();
    }

    public Knapsack knapsack() {
        return knapsack;
    }

    public int groups() {
        return examples.length;
    }

    public int groupOf(int item) {
        return groupOf[item];
    }

    /** Returns one item of a group. */
    public int example(int group) {
        return examples[group];
    }

    /** Returns each group's weight. */
    public Weights distinctWeights() {
        return knapsack.weights().select(examples);
    }
}
