package io.github.knapcount.engine;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.numerics.Outward;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.numerics.sized.HiddenLattice;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.RecordingContext;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Normalises an instance, hands its core to the chosen algorithm and checks what comes back. */
public final class Estimator {
    private final CountingAlgorithm algorithm;
    private final RunContext run;

    @Inject
    Estimator(CountingAlgorithm algorithm, RunContext run) {
        this.algorithm = algorithm;
        this.run = run;
    }

    public CountResult count(Instance instance) {
        run.checkInterruption();
        Reduction reduction = Reduction.of(instance);
        Knapsack core =
                reduction.core().map(HiddenLattice::withReachableCapacity).orElse(null);
        Count count;
        if (core == null) {
            run.report("algorithm", "exact");
            count = Count.exactly(reduction.isFeasible() ? BigInteger.ONE : BigInteger.ZERO);
        } else {
            count = countCore(core, reduction.freeCount());
        }
        run.warnOfUnusedChoices();
        return run.result(count.timesPowerOfTwo(reduction.freeCount()), instance.size(), algorithm.name());
    }

    private Count countCore(Knapsack core, int freeItems) {
        Context context = new RecordingContext(new CountingContext(run), run.usage());
        run.usage().offerChoiceFor(CountQuestion.ANY);
        Count count;
        try {
            run.checkpoint();
            count = algorithm.count(core, context);
            if (!algorithm.name().equals(Settings.AUTO)) {
                run.usage().answeredBy(algorithm);
            }
        } catch (ResourceLimitException limit) {
            throw withBounds(limit, core, freeItems);
        } catch (OutOfTime late) {
            throw withBounds(late.asLimit(), core, freeItems);
        } catch (OutOfMemoryError exhausted) {
            String message = algorithm.name() + " ran out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise the heap size (-Xmx) or epsilon";
            throw withBounds(ResourceLimitException.memory(message), core, freeItems);
        }
        if (count == null || !count.isWithin(context.accuracy().epsilon())) {
            String name = String.valueOf(run.details().getOrDefault("algorithm", algorithm.name()));
            String answer = count == null
                    ? "null"
                    : "the interval " + count.lower() + " to " + count.upper() + ", which is wider than epsilon allows";
            throw new PluginException(run.title(CountingAlgorithm.class, name) + " returned " + answer, null);
        }
        return count;
    }

    /** Joins what the algorithm proved to the tilt's bounds, which always exist and take two passes over the items. */
    private ResourceLimitException withBounds(ResourceLimitException limit, Knapsack core, int freeItems) {
        Tilt tilt = new Tilt(core);
        List<Magnitude> lowers = new ArrayList<>(List.of(Outward.expDown(tilt.logLowerBound())));
        List<Magnitude> uppers = new ArrayList<>(
                List.of(Outward.expUp(tilt.logUpperBound()), Magnitude.ONE.timesPowerOfTwo(core.size())));
        for (Count bounds : run.provenBounds()) {
            lowers.add(bounds.lower());
            uppers.add(bounds.upper());
        }
        Count best = Count.certified(Collections.max(lowers), Collections.min(uppers));
        return new ResourceLimitException(
                limit.reason(), String.valueOf(limit.getMessage()), best.timesPowerOfTwo(freeItems));
    }
}
