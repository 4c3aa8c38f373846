package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.sums.LogProduct;
import io.github.knapcount.numerics.sums.TiltedSum;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A sum of any variables under the tilt, with their moments by band of width. */
final class TiltedVariables implements TiltedMeasure {
    /** A probe takes the pairs among this many of a variable's likeliest outcomes. It affects time only. */
    private static final int PROBED_OUTCOMES = 16;

    final TiltedSum tilted;
    final SumProblem problem;
    private final IndependentSum sum;
    private final double capacity;
    private final LogProduct scale;
    private final List<Band> bands = new ArrayList<>();

    /** The first few variables of each possible band. */
    private final List<List<Integer>> members = new ArrayList<>();

    private final double meanUnits;

    TiltedVariables(SumProblem problem, Context context) {
        this.problem = problem;
        sum = problem.sum();
        tilted = new TiltedSum(problem, true, context);
        capacity = Weights.of(problem.threshold().shiftLeft(1).setBit(0)).getScaled(0, tilted.shift + 1);
        scale = tilted.partition(capacity);
        Moments[] byBand = new Moments[Band.POSSIBLE];
        for (int id = 0; id < byBand.length; id++) {
            byBand[id] = new Moments();
            members.add(new ArrayList<>());
        }
        int mostOutcomes = 0;
        for (int variable = 0; variable < sum.variables(); variable++) {
            int end = sum.firstOutcome(variable + 1);
            int id = Band.idOf(tilted.value(end - 1));
            byBand[id].add(variable);
            if (members.get(id).size() < PairProbe.BAND_SAMPLE) {
                members.get(id).add(variable);
            }
            mostOutcomes = Math.max(mostOutcomes, end - sum.firstOutcome(variable));
        }
        // A term of the mean has its probability's units, its value's and two products, and passes through all the
        // sums.
        meanUnits = 2.0 * mostOutcomes + Outward.CONVERSION_UNITS + 2 + sum.variables() + Band.POSSIBLE;
        double[] upTo = new double[3];
        for (int id = 0; id < byBand.length; id++) {
            Moments own = byBand[id];
            if (own.size > 0) {
                upTo = new double[] {upTo[0] + own.spread, upTo[1] + own.mean, upTo[2] + own.leastVariance};
                bands.add(new Band(
                        id, own.size, Band.lowerEdge(id), Band.upperEdge(id), own.spread, own.mostVariance, upTo));
            }
        }
    }

    @Override
    public int shift() {
        return tilted.shift;
    }

    @Override
    public double theta() {
        return tilted.theta();
    }

    @Override
    public double capacity() {
        return capacity;
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public double meanError() {
        return Outward.error(meanUnits) * (mean() + capacity);
    }

    @Override
    public boolean isCoins() {
        return false;
    }

    @Override
    public Magnitude scale() {
        return scale.estimate();
    }

    @Override
    public Magnitude countAtLeast(double mu) {
        return Outward.down(scale.lower().times(Math.max(0, mu)), 1);
    }

    @Override
    public Magnitude countAtMost(double mu) {
        return Outward.up(scale.upper().times(mu + TiltedSum.DROPPED), 2);
    }

    @Override
    public Probe probe(Period period, WorkMeter meter) {
        return new PairProbe(bands, band -> pairs(band, period), meter);
    }

    @Override
    public TermSource terms(Period period, double tolerance, WorkMeter meter, Context context) {
        return new SumTerms(this, period, tolerance, meter, context);
    }

    private PairProbe.OutcomePairs pairs(int band, Period period) {
        List<Double> shares = new ArrayList<>();
        List<BigInteger> gaps = new ArrayList<>();
        for (int variable : members.get(bands.get(band).id())) {
            List<Integer> likeliest = IntStream.range(sum.firstOutcome(variable), sum.firstOutcome(variable + 1))
                    .boxed()
                    .sorted(Comparator.comparingDouble(outcome -> -tilted.probability(outcome)))
                    .limit(PROBED_OUTCOMES)
                    .toList();
            for (int i = 0; i < likeliest.size(); i++) {
                for (int other : likeliest.subList(0, i)) {
                    shares.add((double) sum.copies(variable)
                            * tilted.probability(likeliest.get(i))
                            * tilted.probability(other));
                    gaps.add(sum.integerValues()
                            .get(likeliest.get(i))
                            .subtract(sum.integerValues().get(other))
                            .abs());
                }
            }
            if (gaps.size() >= 2 * PairProbe.BAND_SAMPLE) {
                break;
            }
        }
        Weights exact = Weights.of(gaps.toArray(new BigInteger[0]));
        return new PairProbe.OutcomePairs(
                shares.stream().mapToDouble(Double::doubleValue).toArray(),
                IntStream.range(0, exact.size())
                        .mapToDouble(pair -> exact.getScaled(pair, shift()))
                        .toArray(),
                gaps.stream().mapToLong(gap -> period.turnsWord(gap, 0)).toArray(),
                gaps.stream().mapToLong(gap -> period.turnsWord(gap, 1)).toArray());
    }

    /** The sums over one band. */
    private final class Moments {
        double size;
        double spread;
        double mean;
        double leastVariance;
        double mostVariance;

        void add(int variable) {
            int first = sum.firstOutcome(variable);
            int end = sum.firstOutcome(variable + 1);
            double own = 0;
            double collision = 0;
            for (int outcome = first; outcome < end; outcome++) {
                own += tilted.probability(outcome) * tilted.value(outcome);
                collision += tilted.probability(outcome) * tilted.probability(outcome);
            }
            double squares = 0;
            for (int outcome = first; outcome < end; outcome++) {
                squares += tilted.probability(outcome) * (tilted.value(outcome) - own) * (tilted.value(outcome) - own);
            }
            // Each distance from the mean errs by at most this, and so by the triangle inequality does the deviation.
            double doubt =
                    (2.0 * (end - first) + 2 * Outward.CONVERSION_UNITS + 3) * Outward.UNIT * tilted.value(end - 1);
            double least = Math.max(0, Math.sqrt(squares) - doubt);
            double most = Math.sqrt(squares) + doubt;
            double copies = (double) sum.copies(variable);
            size += copies;
            spread += copies * (1 - collision) / 2;
            mean += copies * own;
            leastVariance += copies * least * least;
            mostVariance += copies * most * most;
        }
    }
}
