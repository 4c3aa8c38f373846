package io.github.knapcount.discovery;

import io.github.knapcount.api.PluginException;
import io.github.knapcount.spi.Plugin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Traces a failure to the innermost third party's plugin on its stack. This adds no cost to a run that succeeds. */
final class Blame {
    private Blame() {}

    static Optional<PluginException> of(Throwable failure, List<Entry> loaded, Collection<String> chosenNames) {
        List<Entry> suspects = new ArrayList<>();
        for (StackTraceElement frame : failure.getStackTrace()) {
            List<Entry> sameLoader = new ArrayList<>();
            for (Entry entry : loaded) {
                Plugin plugin = entry.plugin();
                if (plugin == null || entry.isBuiltIn()) {
                    continue;
                }
                ClassLoader loader = plugin.getClass().getClassLoader();
                boolean isolated = loader instanceof PluginLoader;
                if (isolated && !loader.getName().equals(frame.getClassLoaderName())) {
                    continue;
                }
                if ((frame.getClassName() + "$").startsWith(plugin.getClass().getName() + "$")
                        && (suspects.isEmpty() || suspects.contains(entry))) {
                    return Optional.of(accuse(List.of(entry), failure));
                }
                if (isolated) {
                    sameLoader.add(entry);
                }
            }
            if (suspects.isEmpty()) {
                suspects = sameLoader;
            }
        }
        // Only a helper class is on the stack, such as the sampler that a leaf has built.
        List<Entry> chosen = suspects.stream()
                .filter(entry -> chosenNames.contains(entry.name()))
                .toList();
        return suspects.isEmpty()
                ? Optional.empty()
                : Optional.of(accuse(chosen.isEmpty() ? suspects : chosen, failure));
    }

    private static PluginException accuse(List<Entry> suspects, Throwable failure) {
        String titles = suspects.stream().map(Entry::title).sorted().collect(Collectors.joining(" or "));
        return new PluginException(titles + " failed: " + failure, failure);
    }
}
