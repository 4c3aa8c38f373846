package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a file holds.
 *
 * @param instance the items, under the file's capacity if it states one and else under 0
 * @param names one an item, as the file spells them, or none if the file has no names
 * @param isEquality whether the file asks for subsets that weigh exactly the capacity
 */
public record Contents(
        String file, String format, Instance instance, boolean statesCapacity, List<String> names, boolean isEquality) {
    public Contents(String file, String format, Instance instance, boolean statesCapacity, List<String> names) {
        this(file, format, instance, statesCapacity, names, false);
    }

    /** Tells whether the file is a constraint on variables, whose weights mean nothing under another capacity. */
    public boolean isConstraint() {
        return format.equals(OpbFormat.NAME);
    }

    static Contents named(String file, String format, Instance.Builder items, List<String> names) {
        return new Contents(file, format, items.capacity(0).build(), false, names);
    }

    static Contents of(Fields fields, Format format, Instance.Builder items) {
        return new Contents(fields.file(), format.name(), items.capacity(0).build(), false, List.of());
    }

    static Contents of(Fields fields, Format format, Instance.Builder items, BigDecimal capacity) {
        return new Contents(
                fields.file(), format.name(), items.capacity(capacity).build(), true, List.of());
    }
}
