package io.github.knapcount.algorithm.lattice;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.PartContext;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.sized.SizedQuestion;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.SizedKnapsack;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The counts that make up an answer on a hidden lattice. Each is exact or certified. */
final class LatticeParts {
    /** The share of ε for the parts of a sum, and for those of a difference whose second part is about a tenth at most. */
    private static final double SUM_AIM = 0.97;

    private static final double DIFFERENCE_AIM = 0.5;
    private static final SizedQuestion PROVEN = new SizedQuestion(Guarantee.CERTIFIED);

    final HiddenLattice lattice;
    private final Context context;

    LatticeParts(Knapsack knapsack, Context context) {
        // Calling allows() before the first checkpoint means that auto never stops this run by the clock.
        context.allows(0);
        this.context = context;
        lattice = HiddenLattice.find(knapsack)
                .orElseThrow(() -> new ResourceLimitException(
                        "these weights are not close to small multiples of one unit; choose the algorithm auto"));
    }

    Count count() {
        SizedKnapsack layer = lattice.layer();
        Optional<Instance> plain = lattice.withoutDust();
        Count count;
        if (plain.isPresent()) {
            count = count(plain.get(), SUM_AIM);
        } else if (SizedQuestion.isFarAbove(layer, context)) {
            count = Intervals.minus(
                    count(lattice.upTo(layer.totalSize()), DIFFERENCE_AIM),
                    count(SizedKnapsacks.opposite(layer), DIFFERENCE_AIM));
        } else {
            count = Intervals.plus(count(lattice.upTo(layer.totalSize() - 1), SUM_AIM), count(layer, SUM_AIM));
        }
        count = Intervals.centred(count, context.accuracy().epsilon());
        if (!count.isWithin(context.accuracy().epsilon())) {
            context.proved(count);
            throw new ResourceLimitException(
                    "lattice cannot narrow its interval to epsilon on this instance; raise it");
        }
        context.report(
                "lattice", new TreeMap<>(Map.of("unit", lattice.unit().toString(), "sizeInDoubt", layer.totalSize())));
        return count;
    }

    private Count count(SizedKnapsack layer, double share) {
        Context part = part(share);
        return PROVEN.count(layer, new Dispatcher("auto", part), part);
    }

    /** Returns the context of a part with this share of ε. */
    Context part(double share) {
        return new PartContext(context, share * context.accuracy().epsilon(), 0);
    }

    private Count count(Instance sizes, double share) {
        return CountQuestion.PROVEN.count(sizes, new Dispatcher("auto", part(share)));
    }
}
