package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.Reduction;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;

/** Normalises an instance, hands its core to the chosen algorithm and checks what comes back. */
public final class Estimator {
    private final CountingAlgorithm algorithm;
    private final Run run;

    @Inject
    Estimator(CountingAlgorithm algorithm, Run run) {
        this.algorithm = algorithm;
        this.run = run;
    }

    public CountResult count(Instance instance) {
        run.checkpoint();
        Reduction reduction = Reduction.of(instance);
        Knapsack core = reduction.core().orElse(null);
        Count count;
        if (core == null) {
            run.report("algorithm", "exact");
            count = Count.exactly(reduction.isFeasible() ? BigInteger.ONE : BigInteger.ZERO);
        } else {
            count = countCore(core);
        }
        Map<String, Object> details = run.details();
        Object delegate = details.remove("algorithm");
        return new Result(
                count.timesPowerOfTwo(reduction.freeCount()),
                instance.size(),
                delegate == null ? algorithm.name() : delegate.toString(),
                run.accuracy(),
                run.seed(),
                Collections.unmodifiableMap(details));
    }

    private Count countCore(Knapsack core) {
        Count count;
        try {
            count = algorithm.count(core, run);
        } catch (OutOfMemoryError exhausted) {
            throw new ResourceLimitException(algorithm.name() + " ran out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise the heap size (-Xmx) or epsilon");
        }
        if (!count.isWithin(run.accuracy().epsilon())) {
            throw new IllegalStateException("algorithm '" + algorithm.name() + "' returned the interval "
                    + count.lower() + " to " + count.upper() + ", which is wider than epsilon allows");
        }
        return count;
    }

    private record Result(
            Count count, int items, String algorithm, Accuracy accuracy, long seed, Map<String, Object> details)
            implements CountResult {
        @Override
        public String toString() {
            return count + " (" + count.guarantee() + ")";
        }
    }
}
