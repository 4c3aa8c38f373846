package io.github.knapcount.engine;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Probability;
import io.github.knapcount.api.Quantile;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.job.Banzhaf;
import io.github.knapcount.job.NearEqualities;
import io.github.knapcount.job.PlainGames;
import io.github.knapcount.job.ShapleyShubik;
import io.github.knapcount.job.Solutions;
import io.github.knapcount.job.TailProbability;
import io.github.knapcount.sized.SizedSubsets;
import io.github.knapcount.sums.QuantileSearch;
import io.github.knapcount.sums.RangeMasses;
import io.github.knapcount.sums.SumSamples;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the questions other than a count, and turns running out of time or memory into the library's exception. */
public final class JobRunner {
    private final RunContext run;
    private final NearEqualities equalities;
    private final Solutions solutions;
    private final Banzhaf banzhaf;
    private final ShapleyShubik shapley;
    private final SizedSubsets sized;
    private final RangeMasses masses;
    private final QuantileSearch quantiles;
    private final SumSamples sumSamples;

    @Inject
    JobRunner(
            RunContext run,
            NearEqualities equalities,
            Solutions solutions,
            Banzhaf banzhaf,
            ShapleyShubik shapley,
            RangeMasses masses,
            QuantileSearch quantiles,
            SumSamples sumSamples,
            SizedSubsets sized) {
        this.sized = sized;
        this.masses = masses;
        this.quantiles = quantiles;
        this.sumSamples = sumSamples;
        this.run = run;
        this.equalities = equalities;
        this.solutions = solutions;
        this.banzhaf = banzhaf;
        this.shapley = shapley;
    }

    public CountResult countEqual(Instance instance, BigDecimal tolerance) {
        return run.result(
                Count.exactly(guarded(() -> equalities.count(instance, tolerance))), instance.size(), "exact");
    }

    /** Returns the seed. */
    public long sample(Instance instance, long samples, Consumer<int[]> sink) {
        return guarded(() -> {
            solutions.sample(instance, samples, sink);
            return run.seed();
        });
    }

    public VotingPower power(Instance game) {
        return keepingProofs(proved -> banzhaf.of(PlainGames.of(game), proved));
    }

    public ShapleyValues shapley(Instance game) {
        return keepingProofs(proved -> shapley.of(PlainGames.of(game), proved));
    }

    /** Runs a job that tells what it has proved so far. If the job meets a limit, the exception carries that. */
    private <T> T keepingProofs(Function<Consumer<Supplier<T>>, T> job) {
        AtomicReference<@Nullable Supplier<T>> proved = new AtomicReference<>();
        try {
            return guarded(() -> job.apply(proved::set));
        } catch (ResourceLimitException limit) {
            Supplier<T> partial = proved.get();
            throw partial == null ? limit : limit.withPartial(partial.get());
        }
    }

    public CountResult count(IndependentSum sum, SumRange range) {
        return run.result(guarded(() -> masses.mass(sum, range)), sum.variables(), "exact");
    }

    public Probability probability(IndependentSum sum, SumRange range) {
        Count total = RangeMasses.total(sum);
        return new TailProbability(
                run.result(guarded(() -> masses.massOutOf(total, sum, range)), sum.variables(), "exact"), total);
    }

    public Quantile quantile(IndependentSum sum, BigDecimal level) {
        return guarded(() -> quantiles.of(sum, level));
    }

    /** Returns the seed. */
    public long sample(IndependentSum sum, SumRange range, long samples, Consumer<long[]> sink) {
        return guarded(() -> {
            sumSamples.sample(sum, range, samples, sink);
            return run.seed();
        });
    }

    public CountResult count(Instance instance, int size, SumRange range) {
        return run.result(guarded(() -> sized.count(instance, size, range)), instance.size(), "exact");
    }

    /** Returns the seed. */
    public long sample(Instance instance, int size, SumRange range, long samples, Consumer<int[]> sink) {
        return guarded(() -> {
            sized.sample(instance, size, range, samples, sink);
            return run.seed();
        });
    }

    <T> T guarded(Supplier<T> job) {
        try {
            run.checkpoint();
            T answer = job.get();
            run.warnOfUnusedChoices();
            return answer;
        } catch (OutOfTime late) {
            throw late.asLimit();
        } catch (OutOfMemoryError exhausted) {
            throw ResourceLimitException.memory("out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise the heap size (-Xmx)");
        }
    }
}
