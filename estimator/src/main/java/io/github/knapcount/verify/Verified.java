package io.github.knapcount.verify;

import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plugin whose tables are checked, and passed on unchanged. */
public abstract class Verified implements Plugin {
    private final Plugin plugin;
    private final String title;

    Verified(Plugin plugin, String title) {
        this.plugin = plugin;
        this.title = title;
    }

    /** Returns the plugin with checks, if its kind has any. A failed check calls it by its {@code title}. */
    public static <P extends Plugin> P wrap(Class<P> kind, P plugin, String title) {
        if (kind == Convolution.class) {
            return kind.cast(new VerifiedConvolution((Convolution) plugin, title));
        }
        return kind == LeafSampler.class ? kind.cast(new VerifiedLeaf((LeafSampler) plugin, title)) : plugin;
    }

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public String version() {
        return plugin.version();
    }

    @Override
    public int interfaceVersion() {
        return plugin.interfaceVersion();
    }

    @Override
    public String description() {
        return plugin.description();
    }

    @Override
    public Map<String, String> options() {
        return plugin.options();
    }

    @Override
    public void checkOption(String key, String value) {
        plugin.checkOption(key, value);
    }

    final void requireLength(@Nullable CountTable table, long length) {
        if (table == null || table.length() != length) {
            throw breach("it returned " + (table == null ? "null" : table.length() + " cells") + " for a table of "
                    + length + " cells");
        }
    }

    /** Requires that a cell is within {@code 1 ± tolerance} of {@code truth · 2^exponent}. */
    final void requireCell(CountTable table, int cell, double truth, int exponent, double tolerance) {
        long packed = table.packed(cell);
        boolean close =
                truth == 0 ? packed == 0 : Math.abs(CountTable.unpack(packed, exponent) - truth) <= tolerance * truth;
        if (!close) {
            throw breach("cell " + cell + " of " + table.length() + " is " + table.prefix(cell) + " but should be "
                    + Magnitude.of(truth, exponent) + ", within a relative " + (float) tolerance);
        }
    }

    final PluginException breach(String how) {
        return new PluginException(title + " broke its contract: " + how, null);
    }
}
