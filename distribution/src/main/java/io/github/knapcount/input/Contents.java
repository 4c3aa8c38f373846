package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;

/**
 * What a file holds.
 *
 * @param instance the items, under the file's capacity if it states one and else under 0
 */
public record Contents(String file, String format, Instance instance, boolean statesCapacity) {
    static Contents of(Fields fields, Format format, Instance.Builder items) {
        return new Contents(fields.file(), format.name(), items.capacity(0).build(), false);
    }

    static Contents of(Fields fields, Format format, Instance.Builder items, BigDecimal capacity) {
        return new Contents(
                fields.file(), format.name(), items.capacity(capacity).build(), true);
    }
}
