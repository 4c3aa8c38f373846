package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The options of {@code feng-jin}. None of them changes its guarantee. */
record Options(Scale scale, Tiny tiny) {
    /** Where the slack comes from. */
    enum Scale {
        TILTED,
        PAPER
    }

    /** How partial samples are completed with the tiny items. */
    enum Tiny {
        CHEAPER,
        DIRECT,
        TWO_PHASE
    }

    static Map<String, String> help() {
        return Map.of(
                "scale", "where the slack comes from: tilted (default) or paper",
                "tiny", "how tiny items are handled: cheaper (default), direct or two-phase");
    }

    static Options read(Plugin plugin, Context context) {
        return new Options(
                choose(plugin, context, "scale", Scale.values()), choose(plugin, context, "tiny", Tiny.values()));
    }

    static void check(Plugin plugin, String key, String value) {
        if (key.equals("scale")) {
            parse(plugin, key, value, Scale.values());
        } else {
            parse(plugin, key, value, Tiny.values());
        }
    }

    static String spelling(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The first value is the default. */
    private static <E extends Enum<E>> E choose(Plugin plugin, Context context, String key, E[] values) {
        return parse(plugin, key, context.option(plugin, key).orElse(spelling(values[0])), values);
    }

    private static <E extends Enum<E>> E parse(Plugin plugin, String key, String given, E[] values) {
        for (E value : values) {
            if (spelling(value).equals(given)) {
                return value;
            }
        }
        throw new IllegalArgumentException(plugin.name() + "." + key + " cannot be '" + given + "'; choose from "
                + Arrays.stream(values).map(Options::spelling).collect(Collectors.joining(", ")));
    }
}
