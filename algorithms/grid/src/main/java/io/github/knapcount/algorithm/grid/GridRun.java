package io.github.knapcount.algorithm.grid;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.sums.Masses;
import io.github.knapcount.numerics.sums.SumList;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One tail by {@link GridAlgorithm}: tables at ever finer steps, until the bounds are within ε. */
final class GridRun {

    /** The share of ε that the convolutions may take, and the loosest tolerance that they get. */
    private static final double TOLERANCE_SHARE = 0.02;

    private static final double MAX_TOLERANCE = 1e-4;

    private final SumProblem problem;
    private final Context context;
    private final StepRefiner refiner;
    private final GridPlan plan;
    private final Convolution convolution;
    private final double tolerance;
    private final List<SumList<Magnitude>> lists = new ArrayList<>();

    GridRun(SumProblem problem, Context context) {
        refiner = new StepRefiner(context);
        this.problem = problem;
        this.context = context;
        double epsilon = context.accuracy().epsilon();
        plan = GridPlan.cheapest(problem, context);
        convolution = context.component(Convolution.class, "tilted-fft");
        double tables =
                plan.blocks().stream().mapToDouble(GridPlan.Block::copies).sum();
        tolerance = Math.max(Convolution.MIN_TOLERANCE, Math.min(MAX_TOLERANCE, TOLERANCE_SHARE * epsilon / tables));
    }

    Count mass() {
        BigInteger step = plan.step();
        double seconds = plan.seconds();
        for (int stage = 1; ; stage++) {
            refiner.admit(seconds, GridPlan.fitsMemory(problem, step, context));
            Count bounds = enclose(step);
            if (refiner.accepts(bounds)) {
                context.report("convolution", convolution.name());
                context.report(
                        "grid", new TreeMap<>(Map.of("stages", stage, "tables", lists.size(), "cells", cells(step))));
                return bounds;
            }
            step = refiner.finer(step, bounds);
            seconds += GridPlan.tableSeconds(problem, plan.blocks(), step);
        }
    }

    private Count enclose(BigInteger step) {
        if (lists.isEmpty()) {
            lists.addAll(Collections.nCopies(plan.blocks().size(), SumList.empty(Masses.REAL)));
            context.forEach(lists.size(), block -> {
                for (int variable = plan.blocks().get(block).from();
                        variable < plan.blocks().get(block).to();
                        variable++) {
                    lists.set(block, lists.get(block).plus(problem, variable, context));
                }
            });
        }
        RoundedTable[] halves = halves(0, lists.size(), step);
        return halves[0].enclose(halves[1], problem.threshold(), step, context);
    }

    private RoundedTable[] halves(int from, int to, BigInteger step) {
        int[] cuts = {from, (from + to) >>> 1, to};
        RoundedTable[] halves = new RoundedTable[2];
        context.forEach(2, side -> halves[side] = product(cuts[side], cuts[side + 1], step));
        return halves;
    }

    private RoundedTable product(int from, int to, BigInteger step) {
        if (to - from > 1) {
            RoundedTable[] halves = halves(from, to, step);
            return times(halves[0], halves[1], step);
        }
        if (from == to) {
            return RoundedTable.of(SumList.empty(Masses.REAL), step);
        }
        RoundedTable one = RoundedTable.of(lists.get(from), step);
        RoundedTable power = one;
        long copies = plan.blocks().get(from).copies();
        for (long bit = Long.highestOneBit(copies) / 2; bit > 0; bit /= 2) {
            power = times(power, power, step);
            power = (copies & bit) == 0 ? power : times(power, one, step);
        }
        return power;
    }

    private RoundedTable times(RoundedTable a, RoundedTable b, BigInteger step) {
        return a.times(b, cells(step), convolution, tolerance, context);
    }

    private int cells(BigInteger step) {
        return problem.threshold().divide(step).intValueExact() + 1;
    }
}
