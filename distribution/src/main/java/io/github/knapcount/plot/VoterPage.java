package io.github.knapcount.plot;

import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.plot.Drawing.Look;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The page of each voter's power against weight. Voters whose marks would cover each other share one, so the page's size
 * does not grow with their number.
 *
 * @param index the name of the power index
 * @param game has no negative weight, and a positive one
 */
public record VoterPage(
        String index, Instance game, List<Height> power, IntFunction<String> names, IntFunction<String> shortNames) {
    /** Linear axes would press the light voters into a corner, if the heaviest has this many decades more. */
    private static final double MOST_LINEAR_DECADES = 2;

    private static final double LEAST_LINEAR_POWER = 1e-300;

    /** Voters share a mark if they fall into the same one of so many rows and columns. */
    private static final int CELLS = 400;

    private static final int MOST_LABELS = 20;
    private static final int NAMES_IN_LABEL = 3;
    private static final int NAMES_IN_TIP = 10;

    /** An axis, and the coordinate that it gives to a number. */
    private record Ruler(Axis axis, ToDoubleFunction<Magnitude> coordinate) {
        double of(Magnitude value) {
            return coordinate.applyAsDouble(value);
        }

        long cell(Magnitude value) {
            return Math.round(CELLS * axis.place(of(value)));
        }
    }

    public String render(String subject) {
        List<Magnitude> weights = new ArrayList<>();
        List<Magnitude> bounds = new ArrayList<>();
        Magnitude allPower = Magnitude.ZERO;
        for (int voter = 0; voter < game.size(); voter++) {
            weights.add(Magnitude.of(game.integerWeights().get(voter)));
            Collections.addAll(
                    bounds, power.get(voter).lower(), power.get(voter).upper());
            allPower = allPower.plus(power.get(voter).estimate());
        }
        Magnitude heaviest = Collections.max(weights);
        Magnitude lightest = weights.stream()
                .filter(weight -> !weight.isZero())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Magnitude perWeight =
                allPower.dividedBy(Magnitude.of(game.integerWeights().total()));
        Magnitude fairTop = heaviest.times(perWeight);
        Collections.addAll(bounds, lightest.times(perWeight), fairTop);
        Magnitude top = Collections.max(bounds);
        boolean linear =
                heaviest.dividedBy(lightest).log10() <= MOST_LINEAR_DECADES && top.doubleValue() > LEAST_LINEAR_POWER;
        String yName = index + " value";
        Ruler x = linear
                ? linear(
                        "Weight", heaviest, new BigDecimal(game.integerWeights().max(), game.scale()))
                : logarithmic("Weight", weights, game.scale());
        Ruler y = linear ? linear(yName, top, top.toBigDecimal(MathContext.DECIMAL64)) : logarithmic(yName, bounds, 0);

        Drawing drawing = new Drawing(x.axis, y.axis, true);
        Magnitude start = linear ? Magnitude.ZERO : lightest;
        drawing.span(
                Look.GUIDE,
                "power in proportion to weight" + (isExact() ? "" : " (estimated)"),
                x.of(start),
                y.of(start.times(perWeight)),
                x.of(heaviest),
                y.of(fairTop));
        String legend = isExact() ? "voters" : "voters, with proven bounds";
        List<List<String>> rows = new ArrayList<>();
        for (List<Integer> voters : clusters(weights, x, y)) {
            Height height = joined(voters);
            String who = list(voters, NAMES_IN_TIP, names);
            String weight = weightRange(voters);
            drawing.point(
                    Look.PROVEN,
                    legend,
                    x.of(weights.get(voters.get(0))),
                    y.of(height.lower()),
                    y.of(height.estimate()),
                    y.of(height.upper()),
                    rows.size() < MOST_LABELS ? list(voters, NAMES_IN_LABEL, shortNames) : "",
                    who + "\nWeight " + weight + "\n" + yName + " " + height.interval());
            rows.add(List.of(who, weight, height.interval()));
        }
        List<String> notes = new ArrayList<>();
        notes.add("A voter above the dashed line has a larger share of the power than of the weight.");
        if (rows.size() < game.size()) {
            notes.add("Voters at the same place share a mark"
                    + (isExact() ? "." : ", and its bounds hold for each of them."));
        }
        return Drawing.finish(
                drawing.page(index + " power against weight", subject, notes),
                List.of("Voters", "Weight", yName),
                rows);
    }

    private boolean isExact() {
        return power.stream().allMatch(height -> height.guarantee() == Guarantee.EXACT);
    }

    /** Returns the voters of each mark, from the heaviest mark to the lightest. */
    private List<List<Integer>> clusters(List<Magnitude> weights, Ruler x, Ruler y) {
        Map<Long, List<Integer>> byCell = new HashMap<>();
        for (int voter = 0; voter < game.size(); voter++) {
            long cell = x.cell(weights.get(voter)) * (CELLS + 1)
                    + y.cell(power.get(voter).estimate());
            byCell.computeIfAbsent(cell, any -> new ArrayList<>()).add(voter);
        }
        return byCell.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns bounds that hold for each of some voters. */
    private Height joined(List<Integer> voters) {
        Height first = power.get(voters.get(0));
        List<Height> heights = voters.stream().map(power::get).toList();
        return heights.stream().allMatch(first::equals)
                ? first
                : new Height(
                        Collections.min(heights.stream().map(Height::lower).toList()),
                        first.estimate(),
                        Collections.max(heights.stream().map(Height::upper).toList()),
                        Guarantee.CERTIFIED);
    }

    private String weightRange(List<Integer> voters) {
        List<BigDecimal> weights = voters.stream().map(game::weight).toList();
        String least = Axis.label(Collections.min(weights));
        String most = Axis.label(Collections.max(weights));
        return least.equals(most) ? least : least + " to " + most;
    }

    private static String list(List<Integer> voters, int most, IntFunction<String> name) {
        int named = voters.size() <= most ? voters.size() : most - 1;
        return String.join(", ", voters.stream().limit(named).map(name::apply).toList())
                + (named < voters.size()
                        ? " and " + Axis.label(BigDecimal.valueOf(voters.size() - named)) + " more"
                        : "");
    }

    private static Ruler linear(String name, Magnitude top, BigDecimal shownTop) {
        return new Ruler(
                Axis.linear(name, BigDecimal.ZERO, shownTop),
                value -> value.dividedBy(top).doubleValue());
    }

    /** Takes values that are 10^scale times what the axis shows. */
    private static Ruler logarithmic(String name, List<Magnitude> values, int scale) {
        return new Ruler(
                Axis.logarithmic(
                        name,
                        values.stream().map(value -> value.log10() - scale).toList()),
                value -> value.log10() - scale);
    }
}
