package io.github.knapcount.job;

import io.github.knapcount.algorithm.exact.ExactEquality;
import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.spi.Context;
import java.util.Map;

/** The number of subsets whose weight is exactly the capacity. */
public record EqualityResult(Count count, int items, Accuracy accuracy, long seed) implements CountResult {
    public static CountResult of(Instance instance, Context context) {
        Count count = Count.exactly(ExactEquality.count(instance, context));
        return new EqualityResult(count, instance.size(), context.accuracy(), context.seed());
    }

    @Override
    public String algorithm() {
        return "exact";
    }

    @Override
    public Map<String, Object> details() {
        return Map.of();
    }

    @Override
    public String toString() {
        return count + " (" + count.guarantee() + ")";
    }
}
