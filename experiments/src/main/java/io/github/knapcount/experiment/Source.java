package io.github.knapcount.experiment;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An instance of an experiment.
 *
 * @param recipe what {@link #load} needs, in any process
 * @param identity tells the instance from every other, and names no path
 */
record Source(String label, int items, Map<String, String> recipe, String identity) {
    static Instance load(Map<String, String> recipe) {
        String family = recipe.get("family");
        Instance instance = family == null
                ? read(recipe)
                : Family.named(family)
                        .generate(
                                Integer.parseInt(Objects.requireNonNull(recipe.get("items"))),
                                Long.parseLong(Objects.requireNonNull(recipe.get("instance_seed"))));
        String capacity = recipe.get("capacity");
        return capacity == null
                ? instance
                : instance.withCapacity(capacity(capacity).resolve(instance));
    }

    static WeightThreshold capacity(String text) {
        return WeightThreshold.parse(text, DecimalParser::parse);
    }

    private static Instance read(Map<String, String> recipe) {
        String file = Objects.requireNonNull(recipe.get("file"));
        String number = recipe.get("instance");
        String column = recipe.get("column");
        TableOptions table = column == null ? TableOptions.NONE : TableOptions.ofColumns(List.of(column));
        FileContents contents = new InstanceReader()
                .read(
                        file,
                        new ReadRequest(
                                Optional.ofNullable(recipe.get("format")),
                                number == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(number)),
                                table));
        if (contents.isEquality()) {
            throw new InputException(file + " holds an equality, which no algorithm estimates; use >= or <=");
        }
        if (recipe.containsKey("capacity") && contents.isConstraint()) {
            throw new InputException("\"capacity\" does not apply to an OPB file; omit it");
        }
        if (!recipe.containsKey("capacity") && !contents.statesCapacity()) {
            throw new InputException(file + " states no capacity; add \"capacity\", such as \"50%\"");
        }
        return contents.instance();
    }
}
