package io.github.knapcount.algorithm.lattice;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.api.Weights;
import io.github.knapcount.job.Banzhaf;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.numerics.Intervals;
import io.github.knapcount.numerics.WeightGroups;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.numerics.sized.SizedKnapsacks;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.sized.SizedQuestion;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** A shared interval is at most this many times ε wide, which is twice its half-width. */
    private static final double WIDTH_AIM = 1.9;

    /** About how many voters are counted between the ends of the sizes, at this ε. The number grows with 1/ε. */
    private static final int USUAL_BETWEEN = 8;

    private static final double USUAL_EPSILON = 0.01;

    /** There are many counts, so an exact one is taken only if it is as quick as an interval. */
    private static final SizedQuestion PROVEN = new SizedQuestion(Guarantee.CERTIFIED, VOTER_SECONDS);

    @Override
    public String name() {
        return "lattice-swings";
    }

    @Override
    public String description() {
        return "proven bounds for weights that are close to small multiples of one unit";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.CERTIFIED;
    }

    @Override
    public Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
        return new Run(vote, context).swings();
    }

    @Override
    public OptionalDouble forecastSeconds(Vote vote, Context context) {
        return HiddenLattice.find(vote.knapsack())
                .map(lattice -> OptionalDouble.of(likelyVoters(
                                vote,
                                lattice,
                                Math.max(1, USUAL_EPSILON / context.accuracy().epsilon()))
                        * voterSeconds(vote)))
                .orElse(OptionalDouble.empty());
    }

    /** Returns about how many voters are counted: both ends of each size, and some between. */
    private static double likelyVoters(Vote vote, HiddenLattice lattice, double fineness) {
        Weights sizes = lattice.layer().sizes();
        long distinct = IntStream.range(0, sizes.size())
                .mapToLong(sizes::getLong)
                .distinct()
                .count();
        return Math.min(vote.knapsack().size(), 2.0 * (double) distinct + USUAL_BETWEEN * fineness);
    }

    private static double voterSeconds(Vote vote) {
        return VOTER_SECONDS + ITEM_SECONDS * vote.knapsack().size();
    }

    /** The groups from {@code low} to {@code high}, of which at least these two are counted. */
    private record Span(int low, int high) {}

    private static final class Run {
        private final Vote vote;
        private final Context context;
        private final LatticeParts parts;
        private final WeightGroups groups;
        private final int[] examples;
        private final @Nullable Count[] byGroup;

        /** The context of one voter's count, which gets its share of the time. */
        private final Context shared;

        private double seconds;

        Run(Vote vote, Context context) {
            this.vote = vote;
            this.context = context;
            parts = new LatticeParts(vote.knapsack(), context);
            double counts = 2 * likelyVoters(vote, parts.lattice, 1);
            shared = new ForwardingContext(parts.part(PART_AIM)) {
                @Override
                public boolean allows(double own) {
                    return counts * own <= MAX_SECONDS && super.allows(counts * own);
                }
            };
            Weights weights = vote.knapsack().weights();
            groups = WeightGroups.of(weights);
            examples = new int[groups.size()];
            for (int item = 0; item < weights.size(); item++) {
                examples[groups.groupOf(weights.get(item))] = item;
            }
            byGroup = new Count[groups.size()];
        }

        Swings swings() {
            Context part = parts.part(PART_AIM);
            VotingPower ofSizes = new Banzhaf(new Dispatcher("auto", part), part)
                    .of(parts.lattice.upTo(parts.lattice.layer().totalSize()));
            List<Span> open = List.of(new Span(0, groups.size() - 1));
            countEnds(open, ofSizes);
            Count losing = parts.count();
            Magnitude allowed = (vote.someoneWinsAlone() ? losing : counted(groups.size() - 1))
                    .lower()
                    .times(WIDTH_AIM * context.accuracy().epsilon());
            while (!open.isEmpty()) {
                open = open.stream().flatMap(span -> settle(span, allowed)).toList();
                countEnds(open, ofSizes);
            }
            List<Count> counts =
                    IntStream.range(0, groups.size()).mapToObj(this::counted).toList();
            return new Swings(losing, groups.spread(counts, vote.knapsack().weights()));
        }

        /**
         * Gives the inner groups one interval, or else splits the span. If possible, it splits where the size changes,
         * because the swings jump there.
         */
        private Stream<Span> settle(Span span, Magnitude allowed) {
            int low = span.low;
            int high = span.high;
            Count between = Count.certified(counted(low).lower(), counted(high).upper());
            if (high - low <= 1 || between.upper().minus(between.lower()).compareTo(allowed) <= 0) {
                Arrays.fill(byGroup, Math.min(high, low + 1), high, between);
                return Stream.empty();
            }
            int middle = (low + high) >>> 1;
            if (size(low) == size(high)) {
                return Stream.of(new Span(low, middle), new Span(middle, high));
            }
            int step = size(middle) == size(high) ? -1 : 1;
            while (size(middle) == size(middle + 1)) {
                middle += step;
            }
            return Stream.of(new Span(low, middle), new Span(middle + 1, high));
        }

        private long size(int group) {
            return parts.lattice.layer().sizes().getLong(examples[group]);
        }

        private Count counted(int group) {
            return Objects.requireNonNull(byGroup[group]);
        }

        private void countEnds(List<Span> spans, VotingPower ofSizes) {
            int[] ends = spans.stream()
                    .flatMapToInt(span -> IntStream.of(span.low, span.high))
                    .distinct()
                    .filter(group -> byGroup[group] == null)
                    .toArray();
            seconds += ends.length * voterSeconds(vote);
            if (seconds > MAX_SECONDS || !context.allows(seconds)) {
                throw new ResourceLimitException("lattice-swings has too many distinct voters to count; raise epsilon");
            }
            context.forEach(ends.length, end -> {
                int voter = examples[ends[end]];
                byGroup[ends[end]] = Intervals.minus(
                        Intervals.plus(ofSizes.swings(voter), losing(voter, false)), losing(voter, true));
            });
        }

        /** Counts the losing coalitions of the size in doubt, with or without one voter. */
        private Count losing(int voter, boolean joins) {
            SizedKnapsack others = SizedKnapsacks.without(parts.lattice.layer(), voter, joins);
            return PROVEN.count(others, new Dispatcher("auto", shared), shared);
        }
    }
}
