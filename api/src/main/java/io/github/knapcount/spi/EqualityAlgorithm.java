package io.github.knapcount.spi;

import io.github.knapcount.api.Guarantee;
import java.math.BigInteger;

/**
 * A way to count the subsets that weigh exactly a knapsack's capacity.
 *
 * @since 0.2.0
 */
public interface EqualityAlgorithm extends Algorithm<Knapsack> {
    /**
     * Counts them to the last digit.
     *
     * @throws io.github.knapcount.api.ResourceLimitException if that cannot be done in the available time and memory
     */
    BigInteger countEqual(Knapsack knapsack, Context context);

    @Override
    default Guarantee guarantee() {
        return Guarantee.EXACT;
    }

    @Override
    default int interfaceVersion() {
        return 2;
    }
}
