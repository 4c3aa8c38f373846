package io.github.knapcount.testkit;

import io.github.knapcount.spi.CountTable;
import java.util.Collection;

/** Lends the testkit's tables to this module's tests, so that they need not be public API. */
public final class HardTables {
    private HardTables() {}

    public static Collection<CountTable> of(int length) {
        return TableShapes.all(length, 1).values();
    }
}
