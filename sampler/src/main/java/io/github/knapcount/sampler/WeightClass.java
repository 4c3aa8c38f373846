package io.github.knapcount.sampler;

import io.github.knapcount.sampler.TypicalSolutions.Share;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of items, by rank, that gets a tree of its own (Section 5.2, {@code subsec:mergesamplers}).
 *
 * @param total the weight of them all
 * @param heaviest the weight of the last
 * @param mostThatFit the most of them that one solution can hold
 * @param typical the most of them in a solution that the tree must keep
 */
record WeightClass(int fromRank, int toRank, double total, long heaviest, int mostThatFit, Share typical) {
    /** Splits the items where their weights double, lightest class first. */
    static List<WeightClass> partition(ScaledItems items, TypicalSolutions kept) {
        // Classes have different indices, from 1 to the lightest item's.
        TypicalSolutions inEach = kept.dividedAmong(items.classIndex(items.weightAt(0)));
        List<WeightClass> classes = new ArrayList<>();
        int from = 0;
        while (from < items.size()) {
            long bound = items.capacity() >> (items.classIndex(items.weightAt(from)) - 1);
            int to = from + 1;
            while (to < items.size() && items.weightAt(to) <= bound) {
                to++;
            }
            classes.add(of(items, from, to, inEach));
            from = to;
        }
        return classes;
    }

    static WeightClass of(ScaledItems items, int fromRank, int toRank, TypicalSolutions kept) {
        double total = 0;
        long room = items.capacity();
        int fit = 0;
        for (int rank = fromRank; rank < toRank; rank++) {
            total += (double) items.weightAt(rank);
            if (items.weightAt(rank) <= room) {
                room -= items.weightAt(rank);
                fit++;
            }
        }
        Share typical = kept.share(items, fromRank, toRank, new Share(fit, (double) items.capacity()));
        return new WeightClass(fromRank, toRank, total, items.weightAt(toRank - 1), fit, typical);
    }

    int size() {
        return toRank - fromRank;
    }
}
