package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Progress;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Shapley–Shubik values as ∫₀¹ f(p) dp, where f(p) is a voter's chance to swing if the others join with probability p
 * (Owen, "Multilinear extensions of games", Management Science 18, 1972). Each node of a {@link Quadrature} is a
 * {@link SwingPass}, unless Chernoff's bound shows that nobody is likely to swing there. A node above 1/2 is a pass of
 * the dual game at 1 - p.
 */
final class PivotIntegral {
    /** The share of the half-width for the rule's error, and again for the nodes that are dismissed. */
    private static final double SIDE_SHARE = 0.02;

    /** The predicted time that narrower intervals for the light voters may take, in all nodes together. */
    private static final double SPARE_SECONDS = 0.6;

    /** The time of a pass for each voter, apart from its terms. */
    private static final double VOTER_SECONDS = 100e-9;

    /** Narrower intervals for the light voters need more nodes, which may take this long in total. */
    private static final double MOST_NODE_SECONDS = 3;

    /** With more distinct weights than this, a pass is refined on the lightest and the heaviest alone. */
    private static final int MOST_TRIED = 256;

    /** This many nodes run at once, or fewer if they would hold more values than this. */
    private static final int MOST_AT_ONCE = 32;

    private static final int VALUES_AT_ONCE = 1 << 21;

    /** The exponent (n - 1) ln(1 + r): a logarithm and a product. */
    private static final double EXPONENT_UNITS = Outward.ELEMENTARY_UNITS + 1;

    private record Node(Electorate game, double odds, double weight) {}

    /**
     * The nodes that need a pass.
     *
     * @param sideError the most that the rule errs, and also the most that f is at a dismissed node
     */
    private record Plan(Quadrature rule, List<Node> nodes, double sideError) {}

    /** Bounds on f at one node, for each wanted weight. */
    private static final class Chances {
        final double[] lower;
        final double[] estimates;
        final double[] upper;
        double seconds;
        boolean metAim;

        Chances(int groups) {
            lower = new double[groups];
            estimates = new double[groups];
            upper = new double[groups];
        }
    }

    private final Electorate voters;
    private final Weights wanted;
    private final Context context;
    private final Plan plan;
    private final double nodeAim;
    private final double lightShare;
    private final Chances total;

    /**
     * Takes the distinct weights whose values are wanted, the half-width to aim at, and whether light voters should get
     * narrower intervals where that is cheap.
     */
    PivotIntegral(Electorate voters, Weights wanted, double aim, boolean inProportion, Context context) {
        this.voters = voters;
        this.wanted = wanted;
        this.context = context;
        double share = inProportion ? SwingPass.lightShare(voters) : 1;
        Plan fine = plan(SIDE_SHARE * aim * share);
        boolean cheap = share == 1 || fine.nodes.size() * VOTER_SECONDS * voters.weights.size() <= MOST_NODE_SECONDS;
        plan = cheap ? fine : plan(SIDE_SHARE * aim);
        lightShare = cheap ? share : 1;
        double weight = plan.nodes.stream().mapToDouble(Node::weight).sum();
        nodeAim = (1 - 2 * SIDE_SHARE) * aim / Math.max(weight, aim);
        total = new Chances(wanted.size());
    }

    /** Returns the value of each wanted weight, given the predicted time that the run has spent and may spend. */
    List<Count> values(double spent, double mostSeconds) {
        List<Node> nodes = plan.nodes;
        Context shared = new NodeContext(context, spent, nodes.size());
        int atOnce = Math.max(2, Math.min(MOST_AT_ONCE, VALUES_AT_ONCE / wanted.size()));
        total.metAim = true;
        for (int from = 0; from < nodes.size(); from += atOnce) {
            context.progress()
                    .update("integrating over the probability that a voter joins", (double) from / nodes.size());
            List<Node> batch = nodes.subList(from, Math.min(nodes.size(), from + atOnce));
            Chances[] results = new Chances[batch.size()];
            context.forEach(
                    results.length,
                    task -> results[task] = chances(batch.get(task), (mostSeconds - spent) / nodes.size(), shared));
            for (int task = 0; task < results.length; task++) {
                add(batch.get(task).weight, results[task]);
            }
        }
        return IntStream.range(0, wanted.size()).mapToObj(this::value).toList();
    }

    /** Returns the predicted time that {@link #values} took. */
    double seconds() {
        return total.seconds;
    }

    /** Tells whether every node was as narrow as it should be. */
    boolean metAim() {
        return total.metAim;
    }

    private Plan plan(double sideError) {
        Quadrature rule = new Quadrature(voters.weights.size() - 1, sideError, context);
        int pairs = rule.odds.length;
        int nodes = 2 * pairs;
        IntToDoubleFunction chance =
                node -> node < pairs ? rule.odds[node] / (1 + rule.odds[node]) : 1 / (1 + rule.odds[nodes - 1 - node]);
        Electorate dual = voters.dual();
        int first = dismissed(voters, chance, nodes, sideError);
        int end = nodes - dismissed(dual, chance, nodes, sideError);
        List<Node> open = new ArrayList<>();
        for (int node = first; node < end; node++) {
            int pair = Math.min(node, nodes - 1 - node);
            open.add(new Node(node < pairs ? voters : dual, rule.odds[pair], rule.weights[pair]));
        }
        return new Plan(rule, open, sideError);
    }

    /** Returns how many of the first nodes are so low that no voter is likely to complete a winning coalition. */
    private int dismissed(Electorate game, IntToDoubleFunction chance, int nodes, double negligible) {
        int low = 0;
        for (int high = nodes; low < high; ) {
            context.checkpoint();
            int middle = (low + high) >>> 1;
            if (game.winningChanceAtMost(chance.applyAsDouble(middle)) <= negligible) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Chances chances(Node node, double mostSeconds, Context shared) {
        Chances chances = new Chances(wanted.size());
        WorkMeter meter = new WorkMeter(mostSeconds, shared);
        chances.seconds = VOTER_SECONDS * voters.weights.size();
        if (!meter.affords(chances.seconds)) {
            Arrays.fill(chances.upper, 1);
            return chances;
        }
        meter.charge(chances.seconds);
        SwingPass pass = new SwingPass(node.game, wanted, node.odds, shared);

        // A coalition of the n - 1 others has the probability r^size / (1 + r)^(n-1).
        double exponent = (voters.weights.size() - 1) * Math.log1p(node.odds);
        double units = EXPONENT_UNITS * exponent + Outward.MAGNITUDE_EXP_UNITS + 1;
        Magnitude share = Magnitude.exp(-exponent);
        double leastScale =
                Outward.down(pass.items.countAtLeast(1).times(share), units).doubleValue();
        double mostScale =
                Outward.up(pass.items.countAtMost(1).times(share), units).doubleValue() + Outward.UNDERFLOW;

        double allowed = Math.min(1, nodeAim / mostScale);
        Weights tried = wanted.size() <= MOST_TRIED ? wanted : wanted.select(new int[] {0, wanted.size() - 1});
        SwingPass.Stage stage = pass.narrow(tried, any -> allowed, meter, passed -> {});
        chances.seconds = meter.seconds();
        if (stage == null) {
            Arrays.fill(chances.upper, 1);
            return chances;
        }
        chances.metAim = stage.widest() <= allowed;
        double wished = chances.metAim ? lightShare * allowed : stage.widest();
        // A finer series sorts the light voters, which takes about twice as long as tilting them.
        stage = pass.complete(
                stage, wished, SPARE_SECONDS / plan.nodes.size() + 2 * VOTER_SECONDS * voters.weights.size());
        for (int group = 0; group < wanted.size(); group++) {
            chances.lower[group] = leastScale * stage.lower(group);
            chances.estimates[group] = leastScale * stage.estimates[group];
            chances.upper[group] = Math.min(1, mostScale * stage.upper(group));
        }
        return chances;
    }

    private void add(double weight, Chances chances) {
        for (int group = 0; group < chances.lower.length; group++) {
            total.lower[group] += weight * chances.lower[group];
            total.estimates[group] += weight * chances.estimates[group];
            total.upper[group] += weight * chances.upper[group];
        }
        total.seconds += chances.seconds;
        total.metAim &= chances.metAim;
    }

    private Count value(int group) {
        // A term has two products, and passes through a sum over the nodes. The rule's error also covers underflows,
        // and the 1 + error bounds the weights of the dismissed nodes.
        double units = 2.0 + plan.nodes.size();
        double error = plan.rule.error;
        double side = Outward.above(error + (1 + error) * plan.sideError);
        double lower = Math.max(0, Outward.down(Outward.down(total.lower[group], units) - error, 1));
        double upper = Math.min(1, Outward.up(total.upper[group] + side, units + 1));
        double estimate = Math.min(upper, Math.max(lower, total.estimates[group]));
        return Count.certified(Magnitude.of(lower), Magnitude.of(estimate), Magnitude.of(upper));
    }

    /** Gives each node an equal share of the time, and a fixed share of the memory. */
    private static final class NodeContext extends ForwardingContext {
        private static final int MEMORY_SHARES = 8;

        private final double spent;
        private final int nodes;

        NodeContext(Context run, double spent, int nodes) {
            super(run);
            this.spent = spent;
            this.nodes = nodes;
        }

        @Override
        public boolean allows(double seconds) {
            return super.allows(spent + nodes * seconds);
        }

        @Override
        public long memoryBudget() {
            return super.memoryBudget() / MEMORY_SHARES;
        }

        @Override
        public Progress progress() {
            return Progress.NONE;
        }
    }
}
