package io.github.knapcount.ties;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.AbstractList;

/** An instance's weights as a list that holds no object for each. */
final class WeightView extends AbstractList<BigDecimal> {
    private final Instance instance;

    WeightView(Instance instance) {
        this.instance = instance;
    }

    @Override
    public BigDecimal get(int item) {
        return instance.weight(item);
    }

    @Override
    public int size() {
        return instance.size();
    }
}
