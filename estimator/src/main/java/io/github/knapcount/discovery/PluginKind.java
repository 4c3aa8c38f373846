package io.github.knapcount.discovery;

import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.convolution.ExactProduct;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.SamplingAlgorithm;
import io.github.knapcount.spi.ShapleyAlgorithm;
import io.github.knapcount.spi.SizedAlgorithm;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SwingAlgorithm;
import java.util.Locale;

/** The interfaces that a plugin may provide. */
public enum PluginKind {
    ALGORITHM(CountingAlgorithm.class),
    SUM(SumAlgorithm.class),
    SIZED(SizedAlgorithm.class),
    EQUALITY(EqualityAlgorithm.class),
    SAMPLER(SamplingAlgorithm.class),
    SWINGS(SwingAlgorithm.class),
    SHAPLEY(ShapleyAlgorithm.class),
    CONVOLUTION(Convolution.class),
    LEAF(LeafSampler.class),
    PRODUCT(ExactProduct.class);

    private final Class<? extends Plugin> type;

    PluginKind(Class<? extends Plugin> type) {
        this.type = type;
    }

    public static PluginKind of(Class<? extends Plugin> type) {
        for (PluginKind kind : values()) {
            if (kind.type == type) {
                return kind;
            }
        }
        throw new IllegalArgumentException(type.getName() + " is not a kind of plugin");
    }

    public Class<? extends Plugin> type() {
        return type;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
