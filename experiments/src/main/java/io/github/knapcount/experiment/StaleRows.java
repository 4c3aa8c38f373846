package io.github.knapcount.experiment;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.text.Csv;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a folder that were not made by the plugins as they are now, or may not have been. */
final class StaleRows {
    private final List<StoredRow> changed = new ArrayList<>();
    private final Set<String> changedPlugins = new TreeSet<>();
    private final List<StoredRow> doubtful = new ArrayList<>();

    StaleRows(Experiment experiment, Collection<StoredRow> rows) {
        Map<Variant, Map<String, String>> current = new HashMap<>();
        for (StoredRow row : rows) {
            Variant variant = experiment.run(row.number()).variant();
            Set<String> plugins = row.knowsBuilds()
                    ? PluginBuilds.differences(row.builds(), current.computeIfAbsent(variant, experiment.builds()::of))
                    : changedSinceVersionOne(experiment, variant, row);
            if (!plugins.isEmpty()) {
                changed.add(row);
                changedPlugins.addAll(plugins);
            } else if (!row.knowsBuilds()
                    && !experiment.builds().usedBy(variant).isEmpty()) {
                doubtful.add(row);
            }
        }
    }

    /** Such a row knows the plugins' versions, and its fingerprint covers the jars that the experiment file names. */
    private static Set<String> changedSinceVersionOne(Experiment experiment, Variant variant, StoredRow row) {
        boolean sameJars = experiment.plan().fingerprints().contains(row.get("experiment"));
        return experiment.builds().usedBy(variant).stream()
                .filter(plugin -> !sameJars || !row.get("plugins").contains(Csv.text(PluginBuilds.version(plugin))))
                .map(PluginBuilds::key)
                .collect(Collectors.toSet());
    }

    List<StoredRow> all() {
        return Stream.concat(changed.stream(), doubtful.stream()).toList();
    }

    void refuseChanged(Path folder) {
        if (!changed.isEmpty()) {
            throw new InputException(String.join(" and ", changedPlugins) + " changed after " + rows(changed) + " in "
                    + folder
                    + " had been written; add --rerun-changed to repeat just those runs and keep the old rows in "
                    + Folder.SUPERSEDED + ", or give another --out");
        }
    }

    Optional<String> doubt() {
        return doubtful.isEmpty()
                ? Optional.empty()
                : Optional.of("an earlier release wrote " + rows(doubtful)
                        + " without noting the build of the plugins; if they have changed, add --rerun-changed");
    }

    static String rows(List<StoredRow> rows) {
        return rows.size() + (rows.size() == 1 ? " row" : " rows");
    }
}
