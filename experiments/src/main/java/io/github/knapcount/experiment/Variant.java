package io.github.knapcount.experiment;

import io.github.knapcount.Knapcount;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One way to count.
 *
 * @param settings the components by kind, and the options by their qualified keys, which hold a point
 */
record Variant(String label, Map<String, String> settings) {
    static Knapcount.Builder configure(Knapcount.Builder builder, String key, String value) {
        return switch (key) {
            case "algorithm" -> builder.algorithm(value);
            case "convolution" -> builder.convolution(value);
            case "leaf" -> builder.leaf(value);
            default -> builder.option(key, value);
        };
    }

    String options() {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .filter(setting -> setting.getKey().contains("."))
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining(" "));
    }
}
