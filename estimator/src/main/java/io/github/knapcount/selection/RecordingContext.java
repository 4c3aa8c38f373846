package io.github.knapcount.selection;

import io.github.knapcount.numerics.ForwardingContext;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.Optional;

/**
 * Notes each option and component that is asked of it. It must be the outermost context, so that {@link Selection} can
 * reach past it for forecasts and for attempts that may fail.
 */
public final class RecordingContext extends ForwardingContext {
    private final Context unrecorded;
    private final Usage usage;

    public RecordingContext(Context unrecorded, Usage usage) {
        super(unrecorded);
        this.unrecorded = unrecorded;
        this.usage = usage;
    }

    static Context unrecorded(Context context) {
        return context instanceof RecordingContext recording ? recording.unrecorded : context;
    }

    /** Returns a context's record, or one that nobody reads if it keeps none. */
    static Usage usageOf(Context context) {
        return context instanceof RecordingContext recording ? recording.usage : new Usage();
    }

    @Override
    public Optional<String> option(Plugin plugin, String key) {
        Optional<String> value = super.option(plugin, key);
        if (value.isPresent()) {
            usage.read(plugin.name() + "." + key);
        }
        return value;
    }

    @Override
    public <P extends Plugin> P component(Class<P> kind, String fallback) {
        P component = super.component(kind, fallback);
        usage.took(kind, component.name());
        return component;
    }
}
