package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What a file holds.
 *
 * @param instance the items, under the file's capacity if it states one and else under 0
 * @param names one an item, as the file spells them, or none if the file has no names
 * @param isEquality whether the file asks for subsets that weigh exactly the capacity
 * @param heading that of the weights, if a row was read as a header
 */
public record Contents(
        String file,
        String format,
        Instance instance,
        boolean statesCapacity,
        List<String> names,
        boolean isEquality,
        Optional<Heading> heading) {
    public Contents(String file, String format, Instance instance, boolean statesCapacity, List<String> names) {
        this(file, format, instance, statesCapacity, names, false, Optional.empty());
    }

    /** Tells whether the file is a constraint on variables, whose weights mean nothing under another capacity. */
    public boolean isConstraint() {
        return format.equals(OpbFormat.NAME);
    }

    static Contents named(
            String file, String format, Instance.Builder items, List<String> names, Optional<Heading> heading) {
        return new Contents(file, format, items.capacity(0).build(), false, names, false, heading);
    }

    static Contents of(Fields fields, Format format, Instance.Builder items) {
        return new Contents(fields.file(), format.name(), items.capacity(0).build(), false, List.of());
    }

    static Contents of(Fields fields, Format format, Instance.Builder items, BigDecimal capacity) {
        return new Contents(
                fields.file(), format.name(), items.capacity(capacity).build(), true, List.of());
    }
}
