package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sized.SizedTilt;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SizedKnapsack;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of a {@link TiltedLayer}: χ(ω) = (1/K) Σ e^(i(ψA + ωT')) Π (1 - p + p e^(-i(ψa + ωb))), over ψ = 2πj/K. Each
 * item is shifted by its likelier side, so that only the probability of the other is rotated. For each ω, the sums
 * Σ v e^(-iωb) over the groups give r at every ψ, and only the ψ at which r is small are multiplied out.
 */
final class LayerTerms implements TermSource {
    static final double FACTOR_SECONDS = 2e-9;

    private static final double START_SECONDS = 60e-9;
    private static final double GROUP_SECONDS = 50e-9;
    private static final int BLOCK = 32;
    private static final int TASK_ITEMS = 1 << 13;
    private static final int MOST_TASKS = 16;

    /** The most products that are held at once, and about how many of them one ω has where terms can be skipped. */
    private static final int BATCH = 1024;

    private static final int USUAL_FREQUENCIES = 12;

    /** A factor's two probabilities and their sum, and multiplying it in. */
    private static final double FACTOR_UNITS = 3 + 3;

    private final TiltedLayer layer;
    private final SizedTilt tilt;
    private final SizedKnapsack knapsack;
    private final Period period;
    private final double tolerance;
    private final WorkMeter meter;
    private final Context context;
    private final int tasks;

    /** The items by group, so that the turn of the size changes seldom. */
    private final int[] order;

    /** The wanted size and twice T', less those of the items that are likelier to be taken. */
    private final long sizeOffset;

    private final BigInteger twiceOffset;
    private final double[] groupVariances;
    private double rotated;

    LayerTerms(TiltedLayer layer, Period period, double tolerance, WorkMeter meter, Context context) {
        this.layer = layer;
        this.period = period;
        this.tolerance = tolerance;
        this.meter = meter;
        this.context = context;
        tilt = layer.tilt;
        knapsack = layer.knapsack;
        tasks = Math.min(MOST_TASKS, knapsack.items() / TASK_ITEMS + 1);
        int[] likely =
                IntStream.range(0, knapsack.items()).filter(tilt::favoursTaking).toArray();
        sizeOffset =
                knapsack.totalSize() - knapsack.sizes().select(likely).total().longValueExact();
        twiceOffset = knapsack.capacity()
                .subtract(knapsack.weights().select(likely).total())
                .shiftLeft(1)
                .add(BigInteger.ONE);
        groupVariances = new double[layer.groupSizes.length];
        int[] next = new int[2 * groupVariances.length + 1];
        for (int item = 0; item < knapsack.items(); item++) {
            groupVariances[layer.groupOf[item]] += TiltedLayer.variance(tilt, item);
            rotated += tilt.unlikely(item);
            next[kind(item) + 1]++;
        }
        for (int kind = 1; kind < next.length; kind++) {
            next[kind] += next[kind - 1];
        }
        order = new int[knapsack.items()];
        for (int item = 0; item < order.length; item++) {
            order[next[kind(item)]++] = item;
        }
    }

    @Override
    public void plan(TermScreen.Run run, List<Piece> pieces) {
        double terms = (double) (run.last() - run.first() + 1);
        meter.charge(order.length * (2 * START_SECONDS * Math.ceil(terms / BLOCK) + terms * 2 * FACTOR_SECONDS));
        boolean screened = Arrays.stream(groupVariances).sum() > -Math.log(tolerance);
        if (!meter.affords(terms
                * (double) (screened ? Math.min(layer.modulus, USUAL_FREQUENCIES) : layer.modulus)
                * order.length
                * FACTOR_SECONDS)) {
            throw new WorkMeter.Exhausted();
        }
        Stretch.cut(run, BLOCK, this::evaluate, pieces);
    }

    @Override
    public Terms zeroth() {
        return evaluate(0, 1);
    }

    Terms evaluate(long first, int count) {
        Terms[] groupSums = groupSums(first, count);
        Terms terms = new Terms(first, count);
        int[] open = new int[count];
        Batch batch = new Batch(terms);
        for (int term = 0; term < count; term++) {
            for (long j = nextOpen(groupSums, term, 0); j < layer.modulus; j = nextOpen(groupSums, term, j + 1)) {
                batch.add(term, j);
                open[term]++;
            }
        }
        batch.finish();
        Terms offsets = period.turned(twiceOffset, first, count);
        terms.multiply(offsets.re, offsets.im, 1);
        // A rotated part has a step's error for each term, for its start and for the size's turn. So has each offset.
        double units = FACTOR_UNITS * (order.length + tasks) + (rotated * (count + 2) + 3) * DistinctCoins.STEP_UNITS;
        for (int term = 0; term < count; term++) {
            double share = open[term] / (double) layer.modulus;
            terms.error[term] =
                    Outward.above(share * Math.expm1((units + 2.0 * open[term]) * Outward.UNIT) + tolerance);
        }
        return terms;
    }

    /** Returns Σ v e^(-iωb) for each group. */
    private Terms[] groupSums(long first, int count) {
        Terms[][] parts = new Terms[tasks][groupVariances.length];
        context.forEach(tasks, task -> {
            for (int i = start(task); i < start(task + 1); i++) {
                int item = order[i];
                int group = layer.groupOf[item];
                if (parts[task][group] == null) {
                    parts[task][group] = new Terms(first, count);
                }
                Terms.addTurning(
                        TiltedLayer.variance(tilt, item),
                        phase(item, first),
                        phase(item, 1),
                        parts[task][group].re,
                        parts[task][group].im);
            }
        });
        Terms[] sums = new Terms[groupVariances.length];
        for (int group = 0; group < sums.length; group++) {
            sums[group] = new Terms(first, count);
            for (Terms[] part : parts) {
                for (int term = 0; part[group] != null && term < count; term++) {
                    sums[group].re[term] += part[group].re[term];
                    sums[group].im[term] += part[group].im[term];
                }
            }
        }
        return sums;
    }

    /**
     * Returns the first j from {@code from} on whose product may exceed the tolerance. As ψ grows, r changes by at most half
     * the size's deviation for each unit.
     */
    private long nextOpen(Terms[] groupSums, int term, long from) {
        double neededSquare = Outward.above(-Math.log(tolerance) / 2);
        double sumError =
                Outward.error(3.0 * order.length + 2 * groupSums.length + (BLOCK + 3) * DistinctCoins.STEP_UNITS);
        long j = from;
        int probes = 0;
        for (; j < layer.modulus; probes++) {
            double square = 0;
            for (int group = 0; group < groupSums.length; group++) {
                double angle = radians(j, layer.groupSizes[group]);
                double along =
                        groupSums[group].re[term] * Math.cos(angle) + groupSums[group].im[term] * Math.sin(angle);
                square += (groupVariances[group] * (1 - sumError) - along) / 2;
            }
            double reach = Probe.reach(square, neededSquare, layer.sizeDeviation * layer.sizeDeviation);
            if (reach < 0) {
                break;
            }
            j += 1
                    + (long) Math.min(
                            (double) layer.modulus, Outward.below(reach * (double) layer.modulus / (2 * Math.PI)));
        }
        meter.charge((probes + 1.0) * groupSums.length * GROUP_SECONDS);
        return j;
    }

    /** Returns 2π j · size/K, from -π to π. */
    private double radians(long j, long size) {
        long turns = j * Math.floorMod(size, layer.modulus) % layer.modulus;
        return 2
                * Math.PI
                * ((double) (2 * turns > layer.modulus ? turns - layer.modulus : turns) / (double) layer.modulus);
    }

    private long phase(int item, long k) {
        return period.phase(knapsack.weights(), item, k);
    }

    /** Numbers the items' groups, and in each those that are likelier to be taken after the others. */
    private int kind(int item) {
        return 2 * layer.groupOf[item] + (tilt.favoursTaking(item) ? 1 : 0);
    }

    private int start(int task) {
        return (int) ((long) order.length * task / tasks);
    }

    /** Pairs of a term and a j that are multiplied out together, and added to their terms. */
    private final class Batch {
        private final Terms terms;
        private final int[] termOf = new int[BATCH];
        private final long[] js = new long[BATCH];
        private int size;

        Batch(Terms terms) {
            this.terms = terms;
        }

        void add(int term, long j) {
            termOf[size] = term;
            js[size++] = j;
            if (size == BATCH) {
                finish();
            }
        }

        void finish() {
            if (size == 0) {
                return;
            }
            meter.charge((double) size * (order.length * FACTOR_SECONDS + 2 * groupVariances.length * GROUP_SECONDS));
            Terms[] parts = new Terms[tasks];
            context.forEach(tasks, task -> parts[task] = product(task));
            Terms product = turns(-sizeOffset);
            for (Terms part : parts) {
                product.multiply(part.re, part.im, 1);
            }
            for (int pair = 0; pair < size; pair++) {
                terms.re[termOf[pair]] += product.re[pair] / (double) layer.modulus;
                terms.im[termOf[pair]] += product.im[pair] / (double) layer.modulus;
            }
            size = 0;
        }

        /** Returns e^(-iψ · itemSize) for each pair. */
        private Terms turns(long itemSize) {
            Terms turns = new Terms(0, size);
            for (int pair = 0; pair < size; pair++) {
                turns.re[pair] = Math.cos(radians(js[pair], itemSize));
                turns.im[pair] = -Math.sin(radians(js[pair], itemSize));
            }
            return turns;
        }

        private Terms product(int task) {
            Terms product = new Terms(0, size);
            Arrays.fill(product.re, 1);
            double[] re = new double[termOf[size - 1] + 1];
            double[] im = new double[re.length];
            Terms turns = product;
            for (int i = start(task), kind = -1; i < start(task + 1); i++) {
                int item = order[i];
                int sign = tilt.favoursTaking(item) ? -1 : 1;
                if (kind != kind(item)) {
                    kind = kind(item);
                    turns = turns(sign * knapsack.sizes().getLong(item));
                }
                Arrays.fill(re, 0);
                Arrays.fill(im, 0);
                Terms.addTurning(tilt.unlikely(item), sign * phase(item, terms.first), sign * phase(item, 1), re, im);
                multiply(product, turns, 1 - tilt.unlikely(item), re, im);
            }
            return product;
        }

        private void multiply(Terms product, Terms turns, double rest, double[] re, double[] im) {
            for (int pair = 0; pair < size; pair++) {
                double partRe = re[termOf[pair]];
                double partIm = im[termOf[pair]];
                double factorRe = rest + (partRe * turns.re[pair] - partIm * turns.im[pair]);
                double factorIm = partRe * turns.im[pair] + partIm * turns.re[pair];
                double next = product.re[pair] * factorRe - product.im[pair] * factorIm;
                product.im[pair] = product.re[pair] * factorIm + product.im[pair] * factorRe;
                product.re[pair] = next;
            }
        }
    }
}
