package io.github.knapcount.algorithm.lattice;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.api.Weights;
import io.github.knapcount.job.Banzhaf;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Proven swings on a {@link HiddenLattice} whose dust decides some coalitions. With A the size in doubt, a voter swings
 * what it swings in the game of the sizes with the quota A, plus the losing coalitions of the others of size A, less
 * those of that size with the voter that still lose. Swings never fall as the weight grows, so a few voters are counted,
 * and those between two of them share an interval.
 */
public final class LatticeSwingAlgorithm implements SwingAlgorithm {
    /** The share of ε for each of a voter's three parts. A gap between two counted voters may take the rest. */
    private static final double PART_AIM = 0.1;

    /** About the time of one voter's two counts, and of each item in them. */
    private static final double VOTER_SECONDS = 0.02;

    private static final double ITEM_SECONDS = 3e-6;
    private static final double MAX_SECONDS = 600;

    @Override
    public String name() {
        return "lattice-swings";
    }

    @Override
    public String description() {
        return "proven bounds for weights near the small multiples of one unit";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Swings swings(Vote vote, Context context) {
        return new Run(vote, context).swings();
    }

    /** Forecasts the finding of the lattice, so that it comes before {@code spectral-swings}; the run asks for the rest. */
    @Override
    public OptionalDouble forecastSeconds(Vote vote, Context context) {
        return new LatticeAlgorithm().forecastSeconds(vote.knapsack(), context);
    }

    private static final class Run {
        private final Vote vote;
        private final Context context;
        private final LatticeParts parts;
        private final VotingPower ofSizes;
        private final WeightGroups groups;
        private final int[] examples;
        private final @Nullable Count[] byGroup;
        private double seconds;

        Run(Vote vote, Context context) {
            this.vote = vote;
            this.context = context;
            parts = new LatticeParts(vote.knapsack(), context);
            Context part = parts.part(PART_AIM);
            ofSizes = new Banzhaf(new Dispatcher("auto", part), part)
                    .of(parts.lattice.upTo(parts.lattice.layer().totalSize()));
            Weights weights = vote.knapsack().weights();
            groups = WeightGroups.of(weights);
            examples = new int[groups.size()];
            for (int item = 0; item < weights.size(); item++) {
                examples[groups.groupOf(weights.get(item))] = item;
            }
            byGroup = new Count[groups.size()];
        }

        Swings swings() {
            Count losing = parts.count();
            Count largest = counted(groups.size() - 1);
            Magnitude allowed = (vote.someoneWinsAlone() ? losing : largest)
                    .lower()
                    .times(1.9 * context.accuracy().epsilon());
            fill(0, groups.size() - 1, allowed);
            List<Count> counts =
                    Arrays.stream(byGroup).map(Objects::requireNonNull).toList();
            return new Swings(losing, groups.spread(counts, vote.knapsack().weights()));
        }

        /** Bounds the groups between two. It splits where the size changes, since the swings jump there. */
        private void fill(int low, int high, Magnitude allowed) {
            Count shared = Count.certified(counted(low).lower(), counted(high).upper());
            if (high - low <= 1 || shared.upper().minus(shared.lower()).compareTo(allowed) <= 0) {
                Arrays.fill(byGroup, Math.min(high, low + 1), high, shared);
                return;
            }
            int middle = (low + high) >>> 1;
            while (size(low) < size(high) && size(middle) == size(middle + 1)) {
                middle += size(middle) < size(high) ? 1 : -1;
            }
            fill(low, middle, allowed);
            fill(middle + 1, high, allowed);
        }

        private long size(int group) {
            return parts.lattice.layer().sizes().getLong(examples[group]);
        }

        private Count counted(int group) {
            Count swings = byGroup[group];
            if (swings == null) {
                seconds += VOTER_SECONDS + ITEM_SECONDS * vote.knapsack().size();
                if (seconds > MAX_SECONDS || !context.allows(seconds)) {
                    throw new ResourceLimitException(
                            "lattice-swings has too many distinct voters to count; raise epsilon");
                }
                SizedKnapsack layer = parts.lattice.layer();
                Count gained = parts.count(SizedKnapsacks.without(layer, examples[group], false), PART_AIM);
                Count lost = parts.count(SizedKnapsacks.without(layer, examples[group], true), PART_AIM);
                swings = Intervals.minus(Intervals.plus(ofSizes.swings(examples[group]), gained), lost);
                byGroup[group] = swings;
            }
            return swings;
        }
    }
}
