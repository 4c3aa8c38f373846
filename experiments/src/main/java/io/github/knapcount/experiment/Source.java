package io.github.knapcount.experiment;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An instance of an experiment.
 *
 * @param recipe what {@link #load} needs, in any process
 * @param identity identifies the instance, and names no path
 */
record Source(String label, int items, Map<String, String> recipe, String identity) {
    static Instance load(Map<String, String> recipe, InputFiles files) {
        String family = recipe.get("family");
        Instance instance = family == null
                ? read(recipe, files).instance()
                : Family.named(family)
                        .generate(
                                Integer.parseInt(Objects.requireNonNull(recipe.get("items"))),
                                Long.parseLong(Objects.requireNonNull(recipe.get("instance_seed"))));
        return underCapacity(instance, recipe);
    }

    static Instance underCapacity(Instance instance, Map<String, String> recipe) {
        String capacity = recipe.get("capacity");
        return capacity == null
                ? instance
                : instance.withCapacity(capacity(capacity).resolve(instance));
    }

    static WeightThreshold capacity(String text) {
        return WeightThreshold.parse(text, DecimalParser::parse);
    }

    /** Returns the options by which a file is read. A family has none. */
    static Map<String, String> readingOptions(Map<String, String> recipe) {
        Map<String, String> options = new TreeMap<>(recipe.containsKey("file") ? recipe : Map.of());
        options.remove("file");
        options.remove("capacity");
        return options;
    }

    static FileContents read(Map<String, String> recipe, InputFiles files) {
        String file = Objects.requireNonNull(recipe.get("file"));
        FileContents contents = files.read(file, readingOptions(recipe));
        if (contents.isEquality()) {
            throw new InputException(file + " contains an equality, which no algorithm estimates; use >= or <=");
        }
        if (recipe.containsKey("capacity") && contents.isConstraint()) {
            throw new InputException("\"capacity\" does not apply to an OPB file; omit it");
        }
        if (!recipe.containsKey("capacity") && !contents.statesCapacity()) {
            throw new InputException(file + " states no capacity; add \"capacity\", such as \"50%\"");
        }
        return contents;
    }
}
