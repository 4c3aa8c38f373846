package io.github.knapcount.numerics;

import io.github.knapcount.spi.Plugin;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Options whose values are the constants of an enum, in lower case with hyphens. */
public final class EnumOptions {
    private EnumOptions() {}

    public static String spelling(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns the value that was given, or else the first.
     *
     * @throws IllegalArgumentException if no value has that spelling
     */
    public static <E extends Enum<E>> E choose(Plugin plugin, String key, Optional<String> given, E[] values) {
        String text = given.orElse(spelling(values[0]));
        for (E value : values) {
            if (spelling(value).equals(text)) {
                return value;
            }
        }
        throw new IllegalArgumentException(plugin.name() + "." + key + " cannot be '" + text + "'; choose from "
                + Arrays.stream(values).map(EnumOptions::spelling).collect(Collectors.joining(", ")));
    }
}
