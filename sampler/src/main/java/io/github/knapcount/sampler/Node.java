package io.github.knapcount.sampler;

import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.Picks;

/** The query stage of an Approximate Knapsack Sampler ({@code defn:knapsacksamplertiny}) inside the tree. */
interface Node {
    /**
     * Answers one query for each of {@code draws}, and hands the items to {@code picks}.
     *
     * @param cells on entry each query's capacity, an index into this node's table; on return its answer's rounded
     *     weight
     */
    void sample(int[] draws, int[] cells, Coins coins, Picks picks);
}
