package io.github.knapcount.experiment;

import io.github.knapcount.formats.refusal.InputException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Refuses to put rows side by side that different builds of a plugin made. */
final class BuildAgreement {
    private record Witness(Path folder, Map<String, String> builds) {}

    private final ExperimentPlan plan;
    private final Map<String, Witness> byPlugin = new HashMap<>();

    /** A plugin that only one shard had shows in no hash, but in the variants that could choose it. */
    private final Map<String, Witness> byVariant = new HashMap<>();

    BuildAgreement(ExperimentPlan plan) {
        this.plan = plan;
    }

    void require(Path folder, Collection<StoredRow> rows) {
        for (StoredRow row : rows) {
            if (row.knowsBuilds()) {
                Map<String, String> builds = row.builds();
                compare(byVariant, plan.runs().get(row.number() - 1).variant(), new Witness(folder, builds));
                builds.forEach((plugin, hash) -> compare(byPlugin, plugin, new Witness(folder, Map.of(plugin, hash))));
            }
        }
    }

    private static void compare(Map<String, Witness> seen, String subject, Witness next) {
        Witness first = seen.computeIfAbsent(subject, key -> next);
        Set<String> plugins = PluginBuilds.differences(first.builds(), next.builds());
        if (!plugins.isEmpty()) {
            String holders = first.folder().equals(next.folder())
                    ? next.folder() + " contains"
                    : first.folder() + " and " + next.folder() + " contain";
            throw new InputException(holders + " rows from different builds of " + String.join(" and ", plugins)
                    + "; repeat 'knapcount ablate' with --rerun-changed for each shard, and merge into a new folder");
        }
    }
}
