package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import java.util.Map;

/** The library's one implementation of {@link CountResult}. */
record Result(Count count, int items, String algorithm, Accuracy accuracy, long seed, Map<String, Object> details)
        implements CountResult {
    @Override
    public String toString() {
        return count + " (" + count.guarantee() + ")";
    }
}
