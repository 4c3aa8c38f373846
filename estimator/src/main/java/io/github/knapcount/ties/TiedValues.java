package io.github.knapcount.ties;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.Tolerance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Numbers as a {@link Tolerance} reads them. Two sums are tied if they differ by at most the slack plus the radii of
 * their terms. A test of several samples should read them as one list, so that they share a unit.
 */
public final class TiedValues {
    /** Where the ties come from. */
    public enum Rule {
        /** Only equal sums are tied. */
        LITERAL,
        /** The caller gave the slack. */
        TOLERANCE,
        /** The numbers were replaced by whole multiples of one unit. */
        UNIT,
        /** Each number has the radius of its rounding. */
        ROUNDING
    }

    private final Rule rule;
    private final List<BigDecimal> values;
    private final List<BigDecimal> radii;
    private final BigDecimal slack;
    private final Optional<CommonUnit> unit;

    private TiedValues(
            Rule rule, List<BigDecimal> values, List<BigDecimal> radii, BigDecimal slack, Optional<CommonUnit> unit) {
        this.rule = rule;
        this.values = values;
        this.radii = radii;
        this.slack = slack;
        this.unit = unit;
    }

    public static TiedValues of(List<BigDecimal> values, Tolerance tolerance) {
        Optional<PrintedRounding> rounding =
                tolerance.amount().isPresent() ? Optional.empty() : PrintedRounding.of(values);
        return rounding.flatMap(PrintedRounding::unit)
                .map(TiedValues::inUnits)
                .or(() -> rounding.filter(PrintedRounding::isEvident).map(shown -> rounded(values, shown.radii())))
                .orElseGet(() -> stated(values, tolerance.amount().orElse(BigDecimal.ZERO)));
    }

    public static TiedValues weightsOf(Instance instance, Tolerance tolerance) {
        List<BigDecimal> weights = new WeightView(instance);
        boolean plainlyExact = instance.scale() <= PrintedNumber.EXACT_DECIMALS;
        return plainlyExact ? stated(weights, tolerance.amount().orElse(BigDecimal.ZERO)) : of(weights, tolerance);
    }

    /** Reads the operands and not their differences, whose digits no longer show how they were rounded. */
    public static TiedValues differencesOf(PairedTest test) {
        Tolerance tolerance = test.tolerance();
        if (tolerance.amount().isPresent() || test.subtrahends().isEmpty()) {
            return of(test.differences(), tolerance);
        }
        int pairs = test.differences().size();
        List<BigDecimal> operands = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            operands.add(test.differences().get(i).add(test.subtrahends().get(i)));
        }
        operands.addAll(test.subtrahends());
        TiedValues read = of(operands, tolerance);
        List<BigDecimal> differences = new ArrayList<>();
        List<BigDecimal> radii = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            differences.add(read.values.get(i).subtract(read.values.get(pairs + i)));
            radii.add(read.radii.get(i).add(read.radii.get(pairs + i)));
        }
        return read.rule == Rule.ROUNDING
                ? CommonUnit.find(differences, radii)
                        .map(TiedValues::inUnits)
                        .orElseGet(() -> rounded(differences, radii))
                : new TiedValues(read.rule, differences, radii, read.slack, read.unit);
    }

    public Rule rule() {
        return rule;
    }

    /** Returns the numbers times {@link #denominator()}. */
    public List<BigDecimal> values() {
        return values;
    }

    /** Returns a radius for each number. It is 0, or less than the number's size. */
    public List<BigDecimal> radii() {
        return radii;
    }

    public BigDecimal slack() {
        return slack;
    }

    /** Returns q if the numbers became multiples of 1/q, and else 1. */
    public BigDecimal denominator() {
        return unit.map(CommonUnit::denominator).orElse(BigDecimal.ONE);
    }

    /** Returns the most by which two tied sums can differ. */
    public BigDecimal widestTie() {
        return rule == Rule.ROUNDING ? radii.stream().reduce(slack, BigDecimal::add) : slack;
    }

    /** Returns the same reading of the numbers' negatives. */
    public TiedValues negated() {
        return new TiedValues(rule, values.stream().map(BigDecimal::negate).toList(), radii, slack, unit);
    }

    /** Returns a threshold on the scale of {@link #values()}. */
    public BigDecimal threshold(BigDecimal weight) {
        return unit.map(found -> found.inUnits(weight)).orElse(weight);
    }

    private static TiedValues stated(List<BigDecimal> values, BigDecimal slack) {
        Rule rule = slack.signum() == 0 ? Rule.LITERAL : Rule.TOLERANCE;
        return new TiedValues(rule, values, zeros(values), slack, Optional.empty());
    }

    private static TiedValues inUnits(CommonUnit unit) {
        return new TiedValues(Rule.UNIT, unit.multiples(), zeros(unit.multiples()), BigDecimal.ZERO, Optional.of(unit));
    }

    /** A number within its radius of 0 is 0. */
    private static TiedValues rounded(List<BigDecimal> printed, List<BigDecimal> printedRadii) {
        List<BigDecimal> values = new ArrayList<>(printed);
        List<BigDecimal> radii = new ArrayList<>(printedRadii);
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).abs().compareTo(radii.get(i)) <= 0) {
                values.set(i, BigDecimal.ZERO);
                radii.set(i, BigDecimal.ZERO);
            }
        }
        return new TiedValues(Rule.ROUNDING, values, radii, BigDecimal.ZERO, Optional.empty());
    }

    private static List<BigDecimal> zeros(List<BigDecimal> values) {
        return Collections.nCopies(values.size(), BigDecimal.ZERO);
    }
}
