package io.github.knapcount.engine;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Progress;
import io.github.knapcount.discovery.PluginKind;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the user asked for.
 *
 * @param choices the name of the chosen plugin, for each kind of which one was chosen
 * @param options values by {@code plugin.key}
 * @param verify whether to spot-check what plugins return
 */
public record Settings(
        Accuracy accuracy,
        OptionalLong seed,
        Map<PluginKind, String> choices,
        Map<String, String> options,
        Optional<Duration> timeout,
        Progress progress,
        boolean verify) {
    /** The algorithm that only chooses another. */
    static final String AUTO = "auto";

    /** Returns the name of the chosen algorithm. */
    public String algorithm() {
        return choices.getOrDefault(PluginKind.ALGORITHM, AUTO);
    }
}
