package io.github.knapcount.formats;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** A view of the weights of an instance, since an object for each of millions would take many times its memory. */
final class WeightList extends AbstractList<BigDecimal> implements RandomAccess {
    private final Instance instance;

    WeightList(Instance instance) {
        this.instance = instance;
    }

    @Override
    public BigDecimal get(int index) {
        return instance.weight(Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return instance.size();
    }
}
