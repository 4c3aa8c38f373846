package io.github.knapcount.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.testkit.seed.SeedReport;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What all suites share. Their tests are not public, so that a release may add and rename them. */
@ExtendWith(SeedReport.class)
abstract class PluginContract {
    abstract Plugin plugin();

    /** Returns a new context for one call of the plugin. Override it to set options or to choose components. */
    protected TestContext context() {
        return new TestContext();
    }

    @Test
    void canBeChosenByName() {
        Plugin plugin = plugin();
        assertTrue(
                plugin.name().matches("[a-z0-9-]+"),
                "the name '" + plugin.name() + "' must consist of lower-case letters, digits and hyphens");
        assertTrue(
                plugin.interfaceVersion() <= Plugin.INTERFACE_VERSION,
                plugin.name() + " needs interface version " + plugin.interfaceVersion() + ", but this release has "
                        + Plugin.INTERFACE_VERSION);
    }

    /** Calls the plugin, and names the input if it throws. */
    static <T> T call(String input, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            throw new AssertionError(input + ": threw " + e, e);
        }
    }

    static void require(boolean holds, String input, String format, Object... arguments) {
        if (!holds) {
            throw new AssertionError(input + ": " + String.format(Locale.ROOT, format, arguments));
        }
    }

    /** Requires a cell to be within {@code 1 ± tolerance} of a truth that itself errs by under 2^-49. */
    static void requireCell(CountTable table, int index, Magnitude truth, double tolerance, String input) {
        Magnitude cell = table.prefix(index);
        double error = truth.isZero()
                ? (cell.isZero() ? 0 : Double.POSITIVE_INFINITY)
                : Math.abs(cell.dividedBy(truth).doubleValue() - 1);
        require(
                error <= tolerance + 0x1p-48,
                input,
                "cell %d is %s but should be %s, a relative error of %.3g where %.3g is allowed",
                index,
                cell,
                truth,
                error,
                tolerance);
    }
}
