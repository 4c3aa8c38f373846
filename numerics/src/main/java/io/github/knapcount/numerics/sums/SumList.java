package io.github.knapcount.numerics.sums;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The distinct sums of some variables up to a threshold, ascending, each with its mass. Adding a variable of k outcomes
 * merges k shifted copies, in {@code k log k} steps for each sum.
 *
 * @param <M> a mass
 */
public final class SumList<M> {
    /** The time of one sum in one merge, apart from arithmetic on long masses. */
    public static final double STEP_SECONDS = 45e-9;

    /** The memory of one sum with a short mass, and of its copies during a merge. */
    public static final double SUM_BYTES = 400;

    private final Masses<M> arithmetic;
    private final List<BigInteger> values;
    private final List<M> masses;
    private final double operations;

    private SumList(Masses<M> arithmetic, int capacity, double operations) {
        this.arithmetic = arithmetic;
        this.operations = operations;
        values = new ArrayList<>(capacity);
        masses = new ArrayList<>(capacity);
    }

    /** Returns the list of no variables. */
    public static <M> SumList<M> empty(Masses<M> arithmetic) {
        SumList<M> list = new SumList<>(arithmetic, 1, 0);
        list.append(BigInteger.ZERO, arithmetic.of(1));
        return list;
    }

    /** Returns the steps that adding a variable with the given number of outcomes takes for each sum. */
    public static double stepsPerSum(int outcomes) {
        return outcomes * (1 + Math.log(outcomes));
    }

    public int size() {
        return values.size();
    }

    public BigInteger value(int index) {
        return values.get(index);
    }

    public M mass(int index) {
        return masses.get(index);
    }

    /** Returns the most operations that any term of a mass has been through. */
    public double operations() {
        return operations;
    }

    /** Returns the list with one more copy of a variable. */
    public SumList<M> plus(SumProblem problem, int variable, Context context) {
        return shifted(
                problem, problem.sum().firstOutcome(variable), problem.sum().firstOutcome(variable + 1), context);
    }

    private SumList<M> shifted(SumProblem problem, int from, int to, Context context) {
        context.checkpoint();
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return shifted(problem, from, middle, context).union(shifted(problem, middle, to, context));
        }
        BigInteger shift = problem.sum().integerValues().get(from);
        BigInteger last = problem.threshold().subtract(shift);
        double mass = problem.sum().mass(from);
        M factor = arithmetic.of(mass);
        SumList<M> list = new SumList<>(arithmetic, size(), operations + 1);
        for (int i = 0; i < size() && value(i).compareTo(last) <= 0; i++) {
            list.append(value(i).add(shift), mass == 1 ? mass(i) : arithmetic.times(mass(i), factor));
        }
        return list;
    }

    private SumList<M> union(SumList<M> other) {
        SumList<M> list = new SumList<>(arithmetic, size() + other.size(), Math.max(operations, other.operations) + 1);
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int order = i == size() ? 1 : j == other.size() ? -1 : value(i).compareTo(other.value(j));
            if (order < 0) {
                list.append(value(i), mass(i++));
            } else if (order > 0) {
                list.append(other.value(j), other.mass(j++));
            } else {
                list.append(value(i), arithmetic.plus(mass(i++), other.mass(j++)));
            }
        }
        return list;
    }

    private void append(BigInteger value, M mass) {
        values.add(value);
        masses.add(mass);
    }
}
